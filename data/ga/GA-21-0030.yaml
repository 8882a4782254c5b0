# Model-labelled transcription of the BRI pages of the 2024 guidebook.
version: 1
filing: GA-21-0030
state: GA
effective: 2021-09-01
purpose: Makes BRI obsolete and moves its rates to A142.4
pages:
  - title: BRI obsoleted
    page: 1
    revision: 5
    rules:
      bri-closed: {paragraph: A42.1, from: 2021-09-01, moved-to: A142.4}
