// Shows the name in links that the server will make if the field is left empty.
const [maker, range, slug] = ["maker", "name", "slug"].map((name) => document.getElementById(`id_${name}`));
const slugOf = (text) =>
  text.normalize("NFKD").toLowerCase().replace(/[^\w\s-]/g, "").replace(/[\s-]+/g, "-").replace(/^[-_]+|[-_]+$/g, "");

function suggest() {
  const [first, second] = [slugOf(maker.value), slugOf(range.value)];
  slug.placeholder = slugOf(`${second}-`.startsWith(`${first}-`) ? second : `${first} ${second}`).slice(0, 50);
}

slug.form.addEventListener("input", suggest);
suggest();
