#let doc = json(bytes(sys.inputs.document))
#let words = doc.words
// One of `words`, with each of its {names} replaced by content.
#let filled(sentence, ..values) = sentence.split(regex("[{}]")).enumerate().map(((place, piece)) => {
  if calc.even(place) [#piece] else [#values.at(piece, default: piece)]
}).join()

#let ink = rgb("#14202b")
#let muted = rgb("#566574")
#let accent = rgb("#0b5cad")
#let hairline = 0.5pt + rgb("#dbe2ea")
#let tones = (
  pass: (colour: rgb("#17683a"), tint: rgb("#e3f4e9")),
  review: (colour: rgb("#855200"), tint: rgb("#fdf1d7")),
  fail: (colour: rgb("#b02318"), tint: rgb("#fdeae7")),
  plain: (word: "", colour: accent, tint: rgb("#eaf2fb")),
)

#let bold(body) = text(weight: 600, body)
#let quiet(body) = text(size: 7.5pt, fill: muted, body)
#let digits(body) = text(number-width: "tabular", body)
#let eyebrow(body) = text(size: 7.5pt, weight: 600, fill: muted, body)
#let stacked(..bodies) = stack(spacing: 0.62em, ..bodies.pos().filter(body => body != none))

#let status(verdict, size: 7.5pt) = {
  let tone = tones.at(verdict)
  box(fill: tone.tint, radius: 1em, inset: (x: 0.7 * size), outset: (y: 0.4 * size),
    text(size: size, weight: 600, fill: tone.colour, words.verdicts.at(verdict)))
}

// Labels on the left and values on the right, under hairlines.
#let lines(pairs, gap: 3.2pt) = {
  for (label, value) in pairs {
    // A short value keeps its line; a long one shares the width.
    let columns = if value.clusters().len() < 24 { (1fr, auto) } else { (2fr, 3fr) }
    block(spacing: 0pt, stroke: (top: hairline), inset: (y: gap), breakable: value.len() > 400,
      grid(columns: columns, column-gutter: 8pt, align: (left, right), text(fill: muted, label), value))
  }
}
