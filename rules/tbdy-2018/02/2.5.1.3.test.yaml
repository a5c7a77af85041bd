- case: more than enough
  facts:
    - Records: {pairs: 14}
    - RecordedEarthquake: {id: Düzce, pairs: 2}
  findings:
    - {status: pass}
    - {status: pass}

- case: on both limits
  facts:
    - Records: {pairs: 11}
    - RecordedEarthquake: {id: Düzce, pairs: 3}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: too few, and too many from one
  facts:
    - Records: {pairs: 10}
    - RecordedEarthquake: {id: Düzce, pairs: 4}
  findings:
    - {status: fail, demand: 10}
    - {status: fail, subject: Düzce}

- case: time history with no records
  facts:
    - Project: {method: time-history}
  findings:
    - {status: missing-data, message: groundMotions}
