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

#let items(quote) = context {
  let shown(cells) = if quote.discounted { cells } else { cells.slice(0, 4) + cells.slice(5) }
  let figures(line) = (line.quantity, line.unit_price, line.discount, line.net)
  // A line stays on one page, unless huge figures leave its long text so little width that it might not fit on any.
  let widest = array.zip(("",) * 4, ..quote.lines.map(figures)).map(column => calc.max(5, ..column.map(str.len)))
  let room = calc.max(15mm, 160mm - widest.map(letters => 16pt + letters * 6pt).sum())
  let tall(line) = line.description.len() > 100 and measure(description(line), width: room).height > 160mm
  let row(line, last) = {
    let cell = table.cell.with(breakable: tall(line))
    let cells = shown((text(fill: muted, line.number), description(line), ..figures(line).map(digits)))
    // The first column has no width. Its last cell spans the last line and the totals, which keeps them together.
    (cell(rowspan: if last { 2 } else { 1 }, stroke: none)[], ..cells.map(cell))
  }
  let (count, columns) = (quote.lines.len(), shown((auto, 1fr, auto, auto, auto, auto)))
  table(
    columns: (0pt, ..columns),
    align: (x, y) => if x > 2 { right } else { left },
    inset: (x, y) => (y: 6pt, left: if x > 2 { 16pt } else if x == 2 { 8pt } else { 0pt }),
    stroke: (x, y) => if y <= count { (bottom: if y == 0 { 0.8pt + ink } else { hairline }) },
    table.header([], ..shown(quote.headings).map(eyebrow)),
    ..quote.lines.enumerate(start: 1).map(((number, line)) => row(line, number == count)).flatten(),
    ..if count == 0 { ([],) },
    table.cell(colspan: columns.len(), breakable: false, closing(quote)),
  )
}

#let front(quote) = {
  show heading: set text(size: 20pt, weight: 700)
  heading(filled(words.quote, number: text(weight: 400, fill: muted, quote.number)))
  block(above: 7mm, below: 8mm, grid(
    columns: (1fr, 68mm), column-gutter: 14mm,
    stacked(eyebrow(words.customer), text(size: 11pt, weight: 600, quote.customer), quote.address),
    lines(quote.details, gap: 4pt),
  ))
  if quote.message != "" { block(below: 7mm, quote.message) }

  items(quote)
}
