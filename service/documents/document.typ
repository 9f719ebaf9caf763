// The look of a PDF. All that it says comes in as strings, which Typst never reads as markup.
#let doc = json(bytes(sys.inputs.content))
#let (ink, muted, deep, rule, wash) = ("#1b2733", "#55636f", "#0b2e47", "#d0d8df", "#f3f6f9").map(rgb)
#let (amber, amber-bar, amber-wash) = ("#8a5300", "#e69f00", "#fff6e5").map(rgb)
#let shortened(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#set document(title: doc.name)
#set text(font: ("Source Sans Pro", "Noto Sans", "Noto Sans CJK JP"), size: 10pt, fill: ink, lang: "en", ligatures: false)
#set par(leading: 0.55em, spacing: 0.9em)
#set list(indent: 2pt, spacing: 0.65em)
#set page(paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 20mm), footer: context {
  set text(8pt, fill: muted)
  grid(columns: (1fr, auto), column-gutter: 1em, shortened(doc.name, 70), [Page #counter(page).display("1 of 1", both: true)])
})
// A long file name may break anywhere, rather than run off the page.
#show regex("[!-~]{37,}"): word => word.text.clusters().map(box).join()
#show "m/s": box
#show heading: set text(fill: deep, weight: "semibold")
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 1.6em, below: 0.8em)
#show heading.where(level: 2): set text(11.5pt)
#show heading.where(level: 2): set block(above: 1.4em, below: 0.7em)
#show outline.entry.where(level: 1): set text(weight: "semibold")
#set outline.entry(fill: repeat(text(fill: rule, weight: "regular")[.], gap: 0.2em))

#let label-line(words) = block(sticky: true, above: 1.2em, below: 0.6em, text(11pt, weight: "semibold", fill: deep, words))
#let caption(name, words) = text(9.5pt)[#text(weight: "semibold", fill: deep, name + ".") #words]
#let note(words) = if words != "" { block(above: 0.6em, text(8.5pt, fill: muted, words)) }

#let show-grid(it) = {
  let last = it.rows.len()
  let head(column) = {
    text(weight: "semibold", fill: deep, column.title)
    if column.unit != "" { linebreak(); text(fill: muted, "(" + column.unit + ")") }
  }
  let cells = table(
    columns: it.columns.map(column => column.width * 100%),
    align: (x, y) => (if it.columns.at(x).numeric { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x, y) => (
      left: if x > 0 and not it.columns.at(x).numeric { 7pt } else if it.dense { 1pt } else { 2.5pt },
      right: if it.dense { 1.5pt } else { 2.5pt },
      y: if last > 16 { 2.5pt } else { 3.1pt },
    ),
    fill: (x, y) => if y > 0 and it.shades.at(y - 1).at(x) > 0 { rgb(doc.shades.at(it.shades.at(y - 1).at(x))) },
    stroke: (x, y) => (bottom: if y in (0, last) or (it.total and y == last - 1) { 0.6pt + deep } else { 0.3pt + rule }),
    table.header(..it.columns.map(head)),
    ..it.rows.slice(0, -1).flatten(),
    ..it.rows.last().map(cell => if it.total { text(weight: "semibold", cell) } else { cell }),
  )
  block(breakable: last > 20, above: 1.5em, below: 1.5em, width: 100%, {
    block(sticky: true, below: 0.4em, caption(it.label, it.caption + if it.continued { " (continued)" }))
    block(sticky: it.note != "", text(if it.dense { 7pt } else { 8.5pt }, cells))
    note(it.note)
  })
}

#let show-piece(it) = if it.kind == "paragraph" {
  par(it.text)
} else if it.kind == "label" {
  label-line(it.text)
} else if it.kind == "heading" {
  heading(level: it.level, numbering: (..) => it.number + h(0.4em), it.text)
} else if it.kind == "bullets" {
  list(..it.items)
} else if it.kind == "facts" {
  let cells = it.items.map(fact => (text(fill: muted, fact.label), fact.value)).flatten()
  let long = it.items.len() > 12 or it.items.map(fact => fact.value.len()).sum() > 900
  block(breakable: long, text(9.5pt, grid(columns: (34mm, 1fr), column-gutter: 3mm, row-gutter: 0.9em, ..cells)))
} else if it.kind == "cautions" {
  block(below: 1em, for each in it.items {
    block(width: 100%, spacing: 3pt, breakable: false, inset: (x: 7pt, y: 5pt), fill: amber-wash, stroke: (left: 2pt + amber-bar),
      text(9.5pt)[#text(weight: "semibold", fill: amber, each.label + ".") #each.value])
  })
} else if it.kind == "headline" {
  block(width: 100%, inset: 10pt, radius: 3pt, breakable: false, fill: if it.failed { amber-wash } else { wash }, stack(
    spacing: 8pt, it.label, text(22pt, weight: "bold", fill: if it.failed { amber } else { deep }, it.value),
    ..if it.detail != "" { (text(fill: muted, it.detail),) },
  ))
} else if it.kind == "grid" {
  show-grid(it)
} else if it.kind == "picture" {
  block(breakable: false, above: 1.2em, below: 1.9em, {
    block(below: 0.4em, image(bytes(it.svg), format: "svg", width: 100%, alt: it.caption))
    caption(it.label, it.caption)
    note(it.note)
  })
}

#block(width: 100%, inset: (bottom: 5pt), stroke: (bottom: 2pt + deep), text(11pt, weight: "semibold", fill: deep, doc.category))
#block(above: 12pt, below: 9pt, text(if doc.title.len() > 60 { 15pt } else { 22pt }, weight: "bold", fill: deep, doc.title))
#if doc.subtitle != "" { block(text(12pt, fill: muted, doc.subtitle)) }
#block(above: 10pt, text(9pt, table(
  columns: (20mm, 1fr, 20mm, 1fr), inset: (x: 4pt, y: 3.5pt), stroke: 0.4pt + rule,
  fill: (x, y) => if calc.even(x) { wash },
  ..doc.particulars.map(fact => (text(fill: muted, fact.label), fact.value)).flatten(),
)))
#for piece in doc.first_page { show-piece(piece) }
#v(1fr)
#block(breakable: false, {
  label-line("Sign-off")
  text(8.5pt, fill: muted, table(
    columns: (1fr,) * doc.roles.len(), rows: 14mm, stroke: 0.4pt + rule,
    ..doc.roles.map(role => role + ": name, date and signature"),
  ))
}) <sign-off>
// If a long first page has pushed the sign-off over, the contents follow it there.
#context if locate(<sign-off>).page() == 1 { pagebreak() }
#label-line("Contents")
#{
  set text(9.5pt)
  outline(title: none)
}
#for (piece, next) in doc.body.zip(doc.body.slice(1) + ((kind: none),)) {
  if piece.kind == "paragraph" and next.kind == "grid" { block(sticky: true, piece.text) } else { show-piece(piece) }
}
