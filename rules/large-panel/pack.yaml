name: large-panel
tr: "Büyük panolu binalar için öneriler (TS 9967'yi izleyen bir tez ile Deprem Araştırma Bülteni 54'ten)"
en: "Advice on large-panel buildings (from a thesis that follows TS 9967, and Earthquake Research Bulletin 54)"
edition: "1"
status: advisory
extends: tbdy-2018
