name: wall-sizing
tr: "Perde ön boyutlandırması için öneriler (1998 yönetmeliğine dayanan bir tezden)"
en: "Advice on sizing walls (from a thesis based on the 1998 code)"
edition: "1"
status: advisory
extends: tbdy-2018
