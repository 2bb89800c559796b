#import "style.typ": *
#import "quote.typ": front
#import "sheet.typ": sheet

#let logo = bytes(json(bytes(sys.inputs.logo)))
#let company = doc.letterhead
#let reach = (company.address, company.contact).filter(part => part != "")

#set document(title: doc.title, author: company.name)
// Inter's contextual forms would turn a typed "->" into an arrow.
#set text(font: "Inter", size: 9pt, fill: ink, features: (calt: 0), hyphenate: false)
#set text(lang: words.language, region: words.region)
#set par(leading: 0.55em)
// A word wider than its column may break anywhere.
#show regex("[[:graph:]\\p{Latin}\\p{Greek}\\p{Cyrillic}]{32,}"): word => {
  word.text.clusters().chunks(4).map(piece => box(piece.join())).join()
}

// Made here, since a header that read `doc` itself would have all of it hashed again on every page.
#let running-head = quiet(grid(columns: (auto, 1fr), column-gutter: 12pt, align: (left, right), company.name, doc.title))

#let footer-lines = company.footer.split("\n").map(line => 1 + calc.quo(line.len(), 80)).sum()

#set page(
  paper: (a4: "a4", letter: "us-letter").at(doc.paper),
  margin: (x: 18mm, top: 19mm, bottom: calc.max(23mm, 14mm + 3mm * footer-lines)),
  header: context if here().page() > 1 { running-head },
  footer-descent: 5mm,
  footer: block(stroke: (top: hairline), inset: (top: 5pt), text(size: 7pt, fill: muted, grid(
    columns: (1fr, auto), column-gutter: 18pt,
    company.footer,
    context filled(words.page, page: here().page(), pages: counter(page).final().first()),
  ))),
  // In front, so that no tinted box can hide it.
  foreground: if doc.watermark != "" {
    rotate(-35deg, text(size: 54pt, weight: 700, fill: rgb(176, 35, 24, 12%), doc.watermark))
  },
)

#if (company.logo + company.name + company.address + company.contact) != "" {
  block(below: 7mm, stroke: (bottom: 1.2pt + accent), inset: (bottom: 4mm), grid(
    columns: (1fr, 1fr), column-gutter: 8mm, align: (left + top, right + top),
    if company.logo != "" {
      layout(_ => {
        let tall = image(logo, height: 17mm, alt: company.name)
        if measure(tall).width > 60mm { image(logo, width: 60mm, alt: company.name) } else { tall }
      })
    } else { text(size: 16pt, weight: 700, company.name) },
    stacked(
      if company.logo != "" and company.name != "" { bold(company.name) },
      quiet(grid(columns: calc.max(1, reach.len()), column-gutter: 6mm, ..reach)),
    ),
  ))
}

#if doc.quote != none { front(doc.quote) }

#for (index, content) in doc.sheets.enumerate() {
  if index > 0 or doc.quote != none { pagebreak() }
  sheet(content)
}
