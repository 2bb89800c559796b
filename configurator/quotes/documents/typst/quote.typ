#import "style.typ": *

#let description(line) = stacked(
  if line.designation != "" { bold(line.designation) },
  if line.description != "" { line.description },
  if line.detail != "" { quiet(line.detail) },
  if line.mark != "" { text(size: 7.5pt, weight: 600, fill: tones.review.colour, line.mark) },
)

#let closing(quote) = pad(top: 4pt, grid(
  columns: (1fr, auto), column-gutter: 12mm, align: left,
  pad(top: 5pt, stack(spacing: 12pt, ..quote.terms.map(((label, value)) => stacked(eyebrow(label), value)))),
  grid(
    columns: (30mm, auto), align: (left, right), inset: (x, y) => (y: 5pt, left: if x == 1 { 12mm } else { 0pt }),
    ..quote.totals.slice(0, -1).map(((label, value)) => (text(fill: muted, label), digits(value))).flatten(),
    grid.hline(stroke: 1pt + ink),
    ..quote.totals.last().map(cell => pad(top: 2pt, text(size: 11pt, weight: 700, digits(cell)))),
  ),
))

#let front(quote) = {
  show heading: set text(size: 20pt, weight: 700)
  heading[Quote #text(weight: 400, fill: muted, quote.number)]
  block(above: 7mm, below: 8mm, grid(
    columns: (1fr, 68mm), column-gutter: 14mm,
    stacked(eyebrow[For], text(size: 11pt, weight: 600, quote.customer), quote.address),
    lines(quote.details, gap: 4pt),
  ))
  if quote.message != "" { block(below: 7mm, quote.message) }

  let shown(cells) = cells.enumerate().filter(((index, _)) => quote.discounted or index != 4).map(pair => pair.last())
  let row(line) = shown((
    text(fill: muted, line.number), description(line),
    ..(line.quantity, line.unit_price, line.discount, line.net).map(digits),
  )).map(cell => table.cell(breakable: false, cell))
  let columns = shown((auto, 1fr, auto, auto, auto, auto))
  // The first column has no width. Its last cell spans the last line and the totals, which keeps them on one page.
  table(
    columns: (0pt, ..columns),
    align: (x, y) => if x > 2 { right } else { left },
    inset: (x, y) => (y: 6pt, left: if x > 2 { 16pt } else if x == 2 { 8pt } else { 0pt }),
    stroke: (x, y) => if y <= quote.lines.len() { (bottom: if y == 0 { 0.8pt + ink } else { hairline }) },
    table.header([], ..shown(quote.headings).map(eyebrow)),
    ..quote.lines.enumerate().map(((index, line)) => {
      (table.cell(rowspan: if index + 1 == quote.lines.len() { 2 } else { 1 }, breakable: false, stroke: none)[], row(line))
    }).flatten(),
    ..if quote.lines == () { ([],) },
    table.cell(colspan: columns.len(), breakable: false, closing(quote)),
  )
}
