# The paper sizes that GPD names without giving dimensions: width by length, as fed. Their PPD and
# IPP names come from those dimensions, through libcups' table.
version: 1
papers:
  9X11: {size: 9x11in, schema: NorthAmerica9x11, label: 9 x 11 in}
  10X11: {size: 10x11in, schema: NorthAmerica10x11, label: 10 x 11 in}
  10X14: {size: 10x14in, schema: NorthAmerica10x14, label: 10 x 14 in}
  11X17: {size: 11x17in, schema: NorthAmerica11x17, label: 11 x 17 in}
  12X11: {size: 12x11in, label: 12 x 11 in}
  15X11: {size: 15x11in, label: 15 x 11 in}
  A2: {size: 420x594mm, schema: ISOA2, label: A2}
  A3: {size: 297x420mm, schema: ISOA3, label: A3}
  A3_EXTRA: {size: 322x445mm, schema: ISOA3Extra, label: A3 Extra}
  A3_EXTRA_TRANSVERSE: {size: 322x445mm, label: A3 Extra Transverse}
  A3_ROTATED: {size: 420x297mm, schema: ISOA3Rotated, label: A3 Rotated}
  A3_TRANSVERSE: {size: 297x420mm, label: A3 Transverse}
  A4: {size: 210x297mm, schema: ISOA4, label: A4}
  A4SMALL: {size: 210x297mm, label: A4 Small}
  A4_EXTRA: {size: 235.5x322.3mm, schema: ISOA4Extra, label: A4 Extra}
  A4_PLUS: {size: 210x330mm, schema: OtherMetricA4Plus, label: A4 Plus}
  A4_ROTATED: {size: 297x210mm, schema: ISOA4Rotated, label: A4 Rotated}
  A4_TRANSVERSE: {size: 210x297mm, label: A4 Transverse}
  A5: {size: 148x210mm, schema: ISOA5, label: A5}
  A5_EXTRA: {size: 174x235mm, schema: ISOA5Extra, label: A5 Extra}
  A5_ROTATED: {size: 210x148mm, schema: ISOA5Rotated, label: A5 Rotated}
  A5_TRANSVERSE: {size: 148x210mm, label: A5 Transverse}
  A6: {size: 105x148mm, schema: ISOA6, label: A6}
  A6_ROTATED: {size: 148x105mm, schema: ISOA6Rotated, label: A6 Rotated}
  A_PLUS: {size: 227x356mm, schema: NorthAmericaSuperA, label: Super A}
  B4: {size: 257x364mm, schema: JISB4, label: B4 (JIS)}
  B4_JIS_ROTATED: {size: 364x257mm, schema: JISB4Rotated, label: B4 (JIS) Rotated}
  B5: {size: 182x257mm, schema: JISB5, label: B5 (JIS)}
  B5_EXTRA: {size: 201x276mm, schema: ISOB5Extra, label: B5 (ISO) Extra}
  B5_JIS_ROTATED: {size: 257x182mm, schema: JISB5Rotated, label: B5 (JIS) Rotated}
  B5_TRANSVERSE: {size: 182x257mm, label: B5 (JIS) Transverse}
  B6_JIS: {size: 128x182mm, schema: JISB6, label: B6 (JIS)}
  B6_JIS_ROTATED: {size: 182x128mm, schema: JISB6Rotated, label: B6 (JIS) Rotated}
  B_PLUS: {size: 305x487mm, schema: NorthAmericaSuperB, label: Super B}
  CSHEET: {size: 17x22in, schema: NorthAmericaCSheet, label: ANSI C}
  DBL_JAPANESE_POSTCARD: {size: 200x148mm, schema: JapanDoubleHagakiPostcard, label: Japanese Double Postcard}
  DBL_JAPANESE_POSTCARD_ROTATED: {size: 148x200mm, schema: JapanDoubleHagakiPostcardRotated, label: Japanese Double Postcard Rotated}
  DSHEET: {size: 22x34in, schema: NorthAmericaDSheet, label: ANSI D}
  ENV_9: {size: 3.875x8.875in, schema: NorthAmericaNumber9Envelope, label: "Envelope #9"}
  ENV_10: {size: 4.125x9.5in, schema: NorthAmericaNumber10Envelope, label: "Envelope #10"}
  ENV_11: {size: 4.5x10.375in, schema: NorthAmericaNumber11Envelope, label: "Envelope #11"}
  ENV_12: {size: 4.75x11in, schema: NorthAmericaNumber12Envelope, label: "Envelope #12"}
  ENV_14: {size: 5x11.5in, schema: NorthAmericaNumber14Envelope, label: "Envelope #14"}
  ENV_B4: {size: 250x353mm, schema: ISOB4Envelope, label: Envelope B4}
  ENV_B5: {size: 176x250mm, schema: ISOB5Envelope, label: Envelope B5}
  ENV_B6: {size: 176x125mm, label: Envelope B6}
  ENV_C3: {size: 324x458mm, schema: ISOC3Envelope, label: Envelope C3}
  ENV_C4: {size: 229x324mm, schema: ISOC4Envelope, label: Envelope C4}
  ENV_C5: {size: 162x229mm, schema: ISOC5Envelope, label: Envelope C5}
  ENV_C6: {size: 114x162mm, schema: ISOC6Envelope, label: Envelope C6}
  ENV_C65: {size: 114x229mm, schema: ISOC6C5Envelope, label: Envelope C6/C5}
  ENV_DL: {size: 110x220mm, schema: ISODLEnvelope, label: Envelope DL}
  ENV_INVITE: {size: 220x220mm, schema: OtherMetricInviteEnvelope, label: Invitation Envelope}
  ENV_ITALY: {size: 110x230mm, schema: OtherMetricItalianEnvelope, label: Italian Envelope}
  ENV_MONARCH: {size: 3.875x7.5in, schema: NorthAmericaMonarchEnvelope, label: Envelope Monarch}
  ENV_PERSONAL: {size: 3.625x6.5in, schema: NorthAmericaPersonalEnvelope, label: Personal Envelope}
  ESHEET: {size: 34x44in, schema: NorthAmericaESheet, label: ANSI E}
  EXECUTIVE: {size: 7.25x10.5in, schema: NorthAmericaExecutive, label: Executive}
  FANFOLD_LGL_GERMAN: {size: 8.5x13in, schema: NorthAmericaGermanLegalFanfold, label: German Legal Fanfold}
  FANFOLD_STD_GERMAN: {size: 8.5x12in, schema: NorthAmericaGermanStandardFanfold, label: German Fanfold}
  FANFOLD_US: {size: 14.875x11in, label: US Fanfold}
  FOLIO: {size: 8.5x13in, schema: OtherMetricFolio, label: Folio}
  ISO_B4: {size: 250x353mm, schema: ISOB4, label: B4 (ISO)}
  JAPANESE_POSTCARD: {size: 100x148mm, schema: JapanHagakiPostcard, label: Japanese Postcard}
  JAPANESE_POSTCARD_ROTATED: {size: 148x100mm, schema: JapanHagakiPostcardRotated, label: Japanese Postcard Rotated}
  JENV_CHOU3: {size: 120x235mm, schema: JapanChou3Envelope, label: Envelope Chou 3}
  JENV_CHOU3_ROTATED: {size: 235x120mm, schema: JapanChou3EnvelopeRotated, label: Envelope Chou 3 Rotated}
  JENV_CHOU4: {size: 90x205mm, schema: JapanChou4Envelope, label: Envelope Chou 4}
  JENV_CHOU4_ROTATED: {size: 205x90mm, schema: JapanChou4EnvelopeRotated, label: Envelope Chou 4 Rotated}
  JENV_KAKU2: {size: 240x332mm, schema: JapanKaku2Envelope, label: Envelope Kaku 2}
  JENV_KAKU2_ROTATED: {size: 332x240mm, schema: JapanKaku2EnvelopeRotated, label: Envelope Kaku 2 Rotated}
  JENV_KAKU3: {size: 216x277mm, schema: JapanKaku3Envelope, label: Envelope Kaku 3}
  JENV_KAKU3_ROTATED: {size: 277x216mm, schema: JapanKaku3EnvelopeRotated, label: Envelope Kaku 3 Rotated}
  JENV_YOU4: {size: 105x235mm, schema: JapanYou4Envelope, label: Envelope You 4}
  JENV_YOU4_ROTATED: {size: 235x105mm, schema: JapanYou4EnvelopeRotated, label: Envelope You 4 Rotated}
  LEDGER: {size: 17x11in, label: Ledger}
  LEGAL: {size: 8.5x14in, schema: NorthAmericaLegal, label: Legal}
  LEGAL_EXTRA: {size: 9.5x15in, schema: NorthAmericaLegalExtra, label: Legal Extra}
  LETTER: {size: 8.5x11in, schema: NorthAmericaLetter, label: Letter}
  LETTERSMALL: {size: 8.5x11in, label: Letter Small}
  LETTER_EXTRA: {size: 9.5x12in, schema: NorthAmericaLetterExtra, label: Letter Extra}
  LETTER_EXTRA_TRANSVERSE: {size: 9.5x12in, label: Letter Extra Transverse}
  LETTER_PLUS: {size: 8.5x12.69in, schema: NorthAmericaLetterPlus, label: Letter Plus}
  LETTER_ROTATED: {size: 11x8.5in, schema: NorthAmericaLetterRotated, label: Letter Rotated}
  LETTER_TRANSVERSE: {size: 8.5x11in, label: Letter Transverse}
  NOTE: {size: 8.5x11in, schema: NorthAmericaNote, label: Note}
  P16K: {size: 146x215mm, schema: PRC16K, label: PRC 16K}
  P16K_ROTATED: {size: 215x146mm, schema: PRC16KRotated, label: PRC 16K Rotated}
  P32K: {size: 97x151mm, schema: PRC32K, label: PRC 32K}
  P32KBIG: {size: 97x151mm, schema: PRC32KBig, label: PRC 32K Big}
  P32KBIG_ROTATED: {size: 151x97mm, label: PRC 32K Big Rotated}
  P32K_ROTATED: {size: 151x97mm, schema: PRC32KRotated, label: PRC 32K Rotated}
  PENV_1: {size: 102x165mm, schema: PRC1Envelope, label: PRC Envelope 1}
  PENV_1_ROTATED: {size: 165x102mm, schema: PRC1EnvelopeRotated, label: PRC Envelope 1 Rotated}
  PENV_2: {size: 102x176mm, schema: PRC2Envelope, label: PRC Envelope 2}
  PENV_2_ROTATED: {size: 176x102mm, schema: PRC2EnvelopeRotated, label: PRC Envelope 2 Rotated}
  PENV_3: {size: 125x176mm, schema: PRC3Envelope, label: PRC Envelope 3}
  PENV_3_ROTATED: {size: 176x125mm, schema: PRC3EnvelopeRotated, label: PRC Envelope 3 Rotated}
  PENV_4: {size: 110x208mm, schema: PRC4Envelope, label: PRC Envelope 4}
  PENV_4_ROTATED: {size: 208x110mm, schema: PRC4EnvelopeRotated, label: PRC Envelope 4 Rotated}
  PENV_5: {size: 110x220mm, schema: PRC5Envelope, label: PRC Envelope 5}
  PENV_5_ROTATED: {size: 220x110mm, schema: PRC5EnvelopeRotated, label: PRC Envelope 5 Rotated}
  PENV_6: {size: 120x230mm, schema: PRC6Envelope, label: PRC Envelope 6}
  PENV_6_ROTATED: {size: 230x120mm, schema: PRC6EnvelopeRotated, label: PRC Envelope 6 Rotated}
  PENV_7: {size: 160x230mm, schema: PRC7Envelope, label: PRC Envelope 7}
  PENV_7_ROTATED: {size: 230x160mm, schema: PRC7EnvelopeRotated, label: PRC Envelope 7 Rotated}
  PENV_8: {size: 120x309mm, schema: PRC8Envelope, label: PRC Envelope 8}
  PENV_8_ROTATED: {size: 309x120mm, schema: PRC8EnvelopeRotated, label: PRC Envelope 8 Rotated}
  PENV_9: {size: 229x324mm, schema: PRC9Envelope, label: PRC Envelope 9}
  PENV_9_ROTATED: {size: 324x229mm, schema: PRC9EnvelopeRotated, label: PRC Envelope 9 Rotated}
  PENV_10: {size: 324x458mm, schema: PRC10Envelope, label: PRC Envelope 10}
  PENV_10_ROTATED: {size: 458x324mm, schema: PRC10EnvelopeRotated, label: PRC Envelope 10 Rotated}
  QUARTO: {size: 215x275mm, schema: NorthAmericaQuarto, label: Quarto}
  STATEMENT: {size: 5.5x8.5in, schema: NorthAmericaStatement, label: Statement}
  TABLOID: {size: 11x17in, schema: NorthAmericaTabloid, label: Tabloid}
  TABLOID_EXTRA: {size: 12x18in, schema: NorthAmericaTabloidExtra, label: Tabloid Extra}
