# Model-labelled transcription of the pages of the 2018 guidebook that carry this number.
version: 1
filing: KY-15-0074
state: KY
effective: 2015-12-01
purpose: Reissues PRI definitions, discounts, moves and changes
covers: [pri-discounts, pri-changes]
pages:
  - title: Definitions
    rules:
      fas: A42.3.3
      nfas: A42.3.3
  - title: Volume discounts
    rules:
      interface-discount-voice-data: A42.3.4.E.1.a
      interface-discount-digital-data: A42.3.4.E.1.b
      interface-discount-inward-data: A42.3.4.E.1.c
      channel-discount-voice-data: A42.3.4.E.2.a
      channel-discount-digital-data: A42.3.4.E.2.b
      channel-discount-inward-data: A42.3.4.E.2.c
  - title: Moves and rearrangements
    rows:
      - {usoc: NRCPM, paragraph: A42.3.4.G.1.(a), rates: {one-time: 150.00}}
      - {usoc: NRCPB, paragraph: A42.3.4.G.1.(b), rates: {one-time: 60.00}}
      - {usoc: NRCPT, paragraph: A42.3.4.G.2.(a), rates: {one-time: 8.00}}
      - {usoc: NRCPC, paragraph: A42.3.4.G.3.(a), rates: {one-time: 13.00}}
      - {usoc: NRCPE, paragraph: A42.3.4.G.4.(a), rates: {one-time: 225.00}}
    rules:
      inside-move: A42.3.4.F.1
      premises-move: A42.3.4.F.3
      office-move: A42.3.4.F.4
      move-waiver: A42.3.4.F.6
  - title: Due dates and expedites
    rows:
      - {usoc: PR7DD, paragraph: A42.3.4.H.2.(a), rates: {one-time: 50.00}}
      - {usoc: PR7EP, paragraph: A42.3.4.I.2.(a), rates: {one-time: 350.00}}
    rules:
      free-due-date-changes: A42.3.4.H.1
