name: abyyhy-1998-partial
tr: "1998 deprem yönetmeliğinin (ABYYHY) bir BÖLÜMÜ, iki tezden İKİNCİ ELDEN; madde numaraları bu pakete özgüdür; uygunluk sonucu veremez"
en: "PART of the 1998 earthquake code (ABYYHY), SECOND-HAND from two theses; the clause numbers are this pack's own; it cannot give a pass"
edition: "1998"
status: superseded
extends: ts500
