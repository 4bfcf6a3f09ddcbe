// The look of a PDF. Whatever a user wrote reaches these functions as string literals.

#let accent-colour = rgb("#1f3a5f")
#let quiet = luma(90)
#let hairline = 0.4pt + luma(150)
#let text-fonts = ("New Computer Modern", "New Computer Modern Math", "Libertinus Serif", "DejaVu Sans")

// Mathematics

#let tinted(ink, body) = text(fill: rgb(ink), body)
#let boxed-formula(body, ..look) = context {
  let formula = math.equation(math.display(body))
  box(inset: (x: 0.3em), outset: (y: 0.3em), ..look, text(top-edge: "bounds", bottom-edge: "bounds", formula))
}
#let shaded(shade, body) = boxed-formula(body, fill: rgb(shade))
#let framed(body) = boxed-formula(body, stroke: 0.5pt)
#let hphantom(body) = context h(measure(math.equation(body)).width)
#let vphantom(body) = context hide(body) + h(-measure(math.equation(body)).width)
#let atop(above, below) = math.vec(delim: none, gap: 0.1em, above, below)
#let cells(kind, bars, rules, width, ..entries) = {
  let grid = math.mat(
    delim: none,
    column-gap: (lines: 0em, small: 0.5em, wide: 0.35em).at(kind, default: if width > 12 { 0.65em } else { 0.8em }),
    row-gap: (lines: 0.55em, small: 0em).at(kind, default: if rules == () { 0.25em } else { 0.45em }),
    augment: (vline: bars, hline: rules, stroke: 0.5pt),
    ..entries.pos().chunks(width),
  )
  if kind == "small" { math.inline(grid) } else if kind == "lines" { math.display(grid) } else { h(0.15em) + math.display(grid) + h(0.15em) }
}

#let shrunk(body, room) = {
  let size = measure(body)
  let ratio = calc.min(1, room.width / calc.max(size.width, 1pt), room.height / calc.max(size.height, 1pt))
  if ratio == 1 { body } else { scale(ratio * 100%, reflow: true, box(width: size.width, body)) }
}

// A formula too wide for the page is broken into lines if it can be, and otherwise made smaller.
#let displayed(formula, side, tag, fit) = {
  let whole = math.equation(block: true, formula.body)
  let body = if fit == "lines" {
    par(justify: false, hanging-indent: 2em, math.equation(math.display(formula.body)))
  } else if fit == "shrink" {
    layout(room => align(side, shrunk(box(whole), room)))
  } else {
    show math.equation: set align(side)
    whole
  }
  block(
    breakable: false, width: 100%, spacing: 1.1em, inset: (left: if side == left { 1.2em } else { 0em }),
    if tag == none { body } else { grid(columns: (1fr, auto), align: horizon, column-gutter: 1em, body, tag) },
  )
}

#let line-width = state("line-width", 400pt)
#let long-inline(formula) = context {
  let (width, room) = (measure(formula).width, 0.9 * line-width.get())
  text(size: calc.min(1, room / calc.max(width, 1pt)) * 1em, formula)
}

// Blocks

#let together(body) = layout(room => block(
  width: 100%, breakable: measure(body, width: room.width).height > 0.85 * room.height, body,
))

#let picture(file, width, alt) = context box(shrunk(
  image(file, width: width, alt: alt), (width: line-width.get(), height: 0.54 * page.height),
))
#let small-picture(file, width, alt) = box(layout(room => image(file, width: calc.min(width, room.width), alt: alt)))

#let item(marker) = h(-1.7em) + box(width: 1.7em, align(right, text(fill: accent-colour, marker) + h(0.55em)))
#let items(..entries) = block(width: 100%, above: 1.1em, below: 1.35em, for entry in entries.pos() {
  block(width: 100%, inset: (left: 1.7em), spacing: 1em, entry)
})

#let listing(source, longest, lines, language) = block(
  width: 100%, breakable: lines > 12,
  ..if language != none { (fill: luma(246), inset: 0.7em, radius: 2pt) } else { (inset: (left: 1.2em)) },
  layout(room => {
    let usual = 0.8 * text.size
    let least = usual * if language == none { 0.6 } else { 0.85 }
    let size = calc.max(least, calc.min(usual, room.width / (0.605 * calc.max(longest, 1))))
    show raw: set text(size: size)
    set par(justify: false)
    raw(source, block: true, lang: language)
  }),
)

#let quote-box(body) = block(width: 100%, stroke: (left: 1.5pt + luma(190)), inset: (left: 1em, y: 0.35em), body)
#let note-box(body) = together(block(width: 100%, fill: rgb("#f2f5f9"), stroke: hairline, radius: 2pt, inset: 0.9em, body))
#let solution-box(body) = block(width: 100%, below: 1.6em, stroke: (left: 1.5pt + accent-colour), inset: (left: 1em, y: 0.35em), {
  block(sticky: true, below: 0.8em, text(fill: accent-colour, weight: "bold", size: 0.9em)[Solution])
  body
})
// A question stays with its solution, or shares the spare space of its page with the others.
#let question-box(body) = block(width: 100%, above: 1.8em, breakable: false, sticky: true, body)
#let sheet-question-box(body) = block(width: 100%, above: 1.8em, breakable: false, body) + v(1fr)
// Typst looks past an empty block, so without a fill each question would stick to the next.
#let room(height) = block(width: 100%, height: height, breakable: false, fill: white)

// Tables

#let cell(body, align: left, columns: 1, rows: 1, bar: false, shade: none) = (
  body: body, align: align, columns: columns, rows: rows, bar: bar, shade: shade,
)

#let ruled(rows, header, wraps) = {
  let row(entries) = entries.filter(entry => entry != none).map(entry => table.cell(
    align: entry.align + if wraps { top } else { horizon }, fill: if entry.shade != none { rgb(entry.shade) },
    colspan: entry.columns, rowspan: entry.rows, breakable: entry.rows > 1 or rows.len() <= 2,
    ..if entry.bar { (stroke: (left: 0.5pt)) },
    entry.body,
  ))
  set par(justify: false, leading: 0.52em)
  table(
    columns: rows.first().len(), stroke: none, inset: (x: 0.55em, y: if wraps { 0.55em } else { 0.42em }),
    ..if header > 0 {
      let cells = rows.slice(0, header).map(row).flatten()
      (table.header(table.hline(stroke: 0.8pt), ..cells, table.hline(stroke: 0.5pt)),)
    } else { (table.hline(stroke: hairline),) },
    ..rows.slice(header).map(row).flatten(),
    table.hline(stroke: if header > 0 { 0.8pt } else { hairline }),
  )
}

#let longest-unbroken() = calc.max(0.42 * page.height, 270pt)

// A table too wide for the page gets smaller type, but its columns of `prose` wrap first.
#let fitted-table(rows, header, prose, side, measured) = {
  let body = align(side, ruled(rows, header, prose != ()))
  if not measured and prose == () {
    let indent = if side == left { 1.2em } else { 0em }
    return context block(
      width: 100%, inset: (left: indent), body,
      breakable: rows.len() * 1.7 * text.size > longest-unbroken(),
    )
  }
  layout(room => {
    let width-of(at) = {
      let own = rows.map(row => row.at(at)).filter(entry => entry != none and entry.columns == 1)
      let natural = measure(stack(..own.map(entry => entry.body))).width
      1.1 * text.size + if at in prose { calc.min(natural, 11 * text.size) } else { natural }
    }
    let needed = range(rows.first().len()).map(width-of).sum()
    set text(size: calc.min(if prose == () { 1 } else { 0.95 }, 0.97 * room.width / needed) * text.size)
    context {
      let is-short = rows.len() <= 18 and measure(body, width: room.width).height < longest-unbroken()
      let indent = if side == left and prose != () { 1.2em } else { 0em }
      block(width: 100%, inset: (left: indent), breakable: not is-short, body)
    }
  })
}

#let continued = block(sticky: true, below: 0.6em, text(fill: quiet, style: "italic", size: 0.9em)[continued])

// Pages

#let part-name = state("part-name", none)

#let title-block(title, course, details, aside: none) = block(width: 100%, below: 1.5em, sticky: true, {
  set par(justify: false, leading: 0.5em)
  set block(spacing: 0.9em)
  if course != none { block(text(fill: quiet, tracking: 0.02em, course)) }
  grid(
    columns: (1fr, auto), align: bottom, column-gutter: 1em,
    text(size: 1.85em, weight: "bold", fill: accent-colour, title),
    text(size: 1.1em, fill: accent-colour, aside),
  )
  if details != none { block(above: 1.1em, text(fill: quiet, details)) }
  line(length: 100%, stroke: 0.8pt + accent-colour)
})

#let name-line = block(above: 2em, below: 2em)[Name: #box(width: 9cm, stroke: (bottom: hairline))]

#let title-slide(title, course, details) = page(header: none, footer: none, align(horizon, {
  set text(size: 1.1em)
  title-block(title, course, details)
}))

#let contents(depth) = {
  show outline.entry.where(level: 1): set block(above: 1.1em)
  show outline.entry.where(level: 1): set text(weight: "bold")
  show outline.entry.where(level: 1): set outline.entry(fill: none) if depth > 1
  set outline.entry(fill: repeat(gap: 0.35em, text(fill: quiet)[.]))
  heading(level: 2, outlined: false)[Contents]
  set text(size: 0.92em)
  set par(leading: 0.5em)
  outline(title: none, depth: depth, indent: 1.2em)
}

#let start-part(name, restart) = {
  pagebreak(weak: true)
  [#metadata(name)<part>]
  if restart { counter(page).update(1) }
}

#let running-head(course, slides) = context {
  let now = here().page()
  let begun(found) = found.filter(each => each.location().page() <= now)
  let parts = begun(query(<part>))
  if parts == () { return }
  let name = parts.last().value
  if slides {
    // A slide that runs over says which section it continues.
    let sections = begun(query(heading.where(level: 1).or(heading.where(level: 2))))
    if sections != () and sections.last().location().page() < now { name = sections.last().body }
  } else if parts.last().location().page() == now { return }
  set par(justify: false)
  set text(size: if slides { 0.6em } else { 0.82em }, fill: quiet)
  grid(columns: (1fr, auto), column-gutter: 2em, align: bottom, emph(name), course)
}

#let pages(title: "", author: (), course: none, paper: "a4", slides: false, body) = {
  set document(title: title, author: author, date: none)
  let (width, height) = if slides { (256mm, 144mm) } else if paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
  let margin = if slides { (x: 16mm, top: 16mm, bottom: 13mm) } else { (x: (width - 160mm) / 2, top: 25mm, bottom: 25mm) }
  set page(
    width: width, height: height, margin: margin, header: running-head(course, slides),
    footer: context align(if slides { right } else { center }, text(size: 9.5pt, fill: quiet, counter(page).display())),
  )
  set text(font: text-fonts, size: if slides { 15pt } else { 11pt }, hyphenate: false)
  set par(justify: not slides, leading: 0.62em, spacing: 1.1em)
  show math.equation: set text(font: ("New Computer Modern Math", ..text-fonts), weight: 450)
  show raw: set text(font: ("DejaVu Sans Mono", "DejaVu Sans", ..text-fonts))
  show link: set text(fill: accent-colour)
  show heading: set text(fill: accent-colour)
  show heading: set par(justify: false)
  show heading: set block(above: 1.55em, below: 0.85em)
  show heading.where(level: 1): set text(size: 1.15em)
  show heading.where(level: 2): set text(size: 1.04em)
  line-width.update(width - 2 * margin.x)
  body
}
