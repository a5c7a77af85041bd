- case: within the limit
  uses: [17.7.1, TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - BeamEnd: {id: K1, storey: Z, deadShear: 60, liveShear: 20, clearLength: 4, topSteel: 1200, farBottomSteel: 800, width: 300, depth: 600, effectiveDepth: 550, midStirrups: 0.5, fck: 36, fyk: 460}
  given: {byHand: true}
  findings:
    - {status: pass, demand: 220, limit: 230.12}

- case: beyond the limit
  uses: [17.7.1, TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - BeamEnd: {id: K1, storey: Z, deadShear: 60, liveShear: 35, clearLength: 4, topSteel: 1200, farBottomSteel: 800, width: 300, depth: 600, effectiveDepth: 550, midStirrups: 0.5, fck: 36, fyk: 460}
  given: {byHand: true}
  findings:
    - {status: fail}
