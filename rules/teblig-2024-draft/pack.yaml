name: teblig-2024-draft
tr: "TBDY 2018'in uygulanmasına ilişkin tebliğ taslağı, 5. madde (özetinden)"
en: "Draft communiqué on applying TBDY 2018, article 5 (from a summary)"
edition: "2024-05-27"
status: draft
extends: tbdy-2018
