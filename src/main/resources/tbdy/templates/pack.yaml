name: '<name>'
tr: "Değişiklik önerisi"
en: "Proposed amendment"
edition: "1"
status: draft        # in-force, draft, superseded, advisory
extends: '<parent>'
repeals: []          # Kaldırılan maddeler / Clauses to repeal: ["7.3.2.2"]
