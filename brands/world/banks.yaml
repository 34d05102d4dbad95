# Banks and lenders outside Japan. The format is described in docs/brands.md.

- id: chase
  name: Chase
  category: bank
  site: https://www.chase.com/
  names: [Chase Bank, JPMorgan Chase, JPMorgan Chase & Co., JPMorgan, Chase Online]
  services: [Chase Sapphire]
  everyday: [Chase]
  domains: [chase.com, jpmorgan.com, jpmorganchase.com]

- id: bank-of-america
  name: Bank of America
  category: bank
  site: https://www.bankofamerica.com/
  names: [BofA, Merrill Lynch]
  services: [Merrill Edge]
  domains: [bankofamerica.com, bofa.com, ml.com, merrilledge.com]

- id: wells-fargo
  name: Wells Fargo
  category: bank
  site: https://www.wellsfargo.com/
  names: [ウェルズ・ファーゴ]
  domains: [wellsfargo.com, wf.com, wellsfargoadvisors.com]

- id: citibank
  name: Citibank
  category: bank
  site: https://www.citi.com/
  names: [Citigroup, シティバンク]
  everyday: [Citi]
  domains: [citi.com, citibank.com, citibank.com.sg, citibank.com.hk, citigroup.com, citibankonline.com, citicards.com]

- id: capital-one
  name: Capital One
  category: bank
  site: https://www.capitalone.com/
  domains: [capitalone.com, capitalone.co.uk, capitalone.ca, capitaloneshopping.com]

- id: us-bank
  name: U.S. Bank
  category: bank
  site: https://www.usbank.com/
  names: [US Bancorp]
  domains: [usbank.com]

- id: pnc-bank
  name: PNC Bank
  category: bank
  everyday: [PNC]
  domains: [pnc.com]

- id: truist
  name: Truist
  category: bank
  names: [Truist Bank, SunTrust]
  domains: [truist.com]

- id: td-bank
  name: TD Bank
  category: bank
  names: [TD Canada Trust]
  services: [TD EasyWeb]
  domains: [td.com, tdbank.com, tdcanadatrust.com]

- id: usaa
  name: USAA
  category: bank
  site: https://www.usaa.com/
  domains: [usaa.com]

- id: mt-bank
  name: M&T Bank
  category: bank
  domains: [mtb.com]

- id: citizens-bank
  name: Citizens Bank
  category: bank
  domains: [citizensbank.com, citizensbankonline.com]

- id: keybank
  name: KeyBank
  category: bank
  domains: [key.com, keybank.com]

- id: regions-bank
  name: Regions Bank
  category: bank
  domains: [regions.com]

- id: fifth-third-bank
  name: Fifth Third Bank
  category: bank
  domains: [53.com]

- id: huntington-bank
  name: Huntington Bank
  category: bank
  names: [Huntington National Bank]
  domains: [huntington.com]

- id: ally-bank
  name: Ally Bank
  category: bank
  names: [Ally Financial]
  domains: [ally.com]

- id: synchrony-bank
  name: Synchrony Bank
  category: bank
  everyday: [Synchrony]
  domains: [synchrony.com, synchronybank.com, mysynchrony.com, syf.com]

- id: goldman-sachs
  name: Goldman Sachs
  category: bank
  domains: [goldmansachs.com, gs.com, marcus.com, marcus.co.uk]

- id: comerica
  name: Comerica
  category: bank
  domains: [comerica.com]

- id: zions-bank
  name: Zions Bank
  category: bank
  domains: [zionsbank.com]

- id: first-citizens-bank
  name: First Citizens Bank
  category: bank
  domains: [firstcitizens.com]

- id: first-national-bank-of-omaha
  name: First National Bank of Omaha
  category: bank
  names: [FNBO]
  domains: [fnbo.com]

- id: simmons-bank
  name: Simmons Bank
  category: bank
  domains: [simmonsbank.com]

- id: banc-of-california
  name: Banc of California
  category: bank
  names: [Pacific Western Bank]
  domains: [bancofcal.com]

- id: navy-federal
  name: Navy Federal Credit Union
  category: bank
  site: https://www.navyfederal.org/
  names: [Navy Federal]
  everyday: [NFCU]
  domains: [navyfederal.org]

- id: penfed
  name: PenFed
  category: bank
  domains: [penfed.org]

- id: america-first-credit-union
  name: America First Credit Union
  category: bank
  domains: [americafirst.com]

- id: americas-first-federal-credit-union
  name: America's First Federal Credit Union
  category: bank
  domains: [amfirst.org]

- id: mountain-america-credit-union
  name: Mountain America Credit Union
  category: bank
  domains: [macu.com]

- id: idaho-central-credit-union
  name: Idaho Central Credit Union
  category: bank
  domains: [iccu.com]

- id: first-tech-federal-credit-union
  name: First Tech Federal Credit Union
  category: bank
  domains: [firsttechfed.com]

- id: rbfcu
  name: Randolph-Brooks Federal Credit Union
  category: bank
  names: [RBFCU]
  domains: [rbfcu.org]

- id: global-credit-union
  name: Global Credit Union
  category: bank
  names: [Alaska USA Federal Credit Union]
  everyday: [Alaska USA]
  domains: [globalcu.org]

- id: vantage-west-credit-union
  name: Vantage West Credit Union
  category: bank
  domains: [vantagewest.org]

- id: keesler-federal-credit-union
  name: Keesler Federal Credit Union
  category: bank
  names: [Keesler Federal Credit]
  domains: [kfcu.org]

- id: gecu
  name: GECU
  category: bank
  domains: [gecu.com]

- id: becu
  name: BECU
  category: bank
  domains: [becu.org]

- id: chime
  name: Chime
  category: bank
  names: [Chime Bank]
  everyday: [Chime]
  domains: [chime.com]

- id: sofi
  name: SoFi
  category: bank
  everyday: [SoFi]
  domains: [sofi.com]

- id: credit-one-bank
  name: Credit One Bank
  category: bank
  domains: [creditonebank.com]

- id: rocket-mortgage
  name: Rocket Mortgage
  category: loan
  domains: [rocketmortgage.com, rocket.com]

- id: lendingtree
  name: LendingTree
  category: loan
  domains: [lendingtree.com]

- id: rbc
  name: RBC Royal Bank
  category: bank
  names: [Royal Bank of Canada]
  everyday: [RBC]
  domains: [rbc.com, rbcroyalbank.com, royalbank.com]

- id: scotiabank
  name: Scotiabank
  category: bank
  domains: [scotiabank.com, scotiabank.com.mx, scotiabank.com.pe]

- id: bmo
  name: BMO
  category: bank
  names: [Bank of Montreal, BMO Harris, BMO Bank]
  everyday: [BMO]
  domains: [bmo.com]

- id: cibc
  name: CIBC
  category: bank
  domains: [cibc.com]

- id: desjardins
  name: Desjardins Group
  category: bank
  names: [Mouvement Desjardins, Caisse Desjardins]
  services: [AccèsD]
  everyday: [Desjardins]
  domains: [desjardins.com]

- id: national-bank-of-canada
  name: National Bank of Canada
  category: bank
  names: [Banque Nationale du Canada]
  domains: [nbc.ca, bnc.ca]

- id: tangerine
  name: Tangerine Bank
  category: bank
  everyday: [Tangerine]
  domains: [tangerine.ca]

- id: atb-financial
  name: ATB Financial
  category: bank
  domains: [atb.com]

- id: meridian-credit-union
  name: Meridian Credit Union
  category: bank
  everyday: [Meridian]
  domains: [meridiancu.ca]

- id: simplii-financial
  name: Simplii Financial
  category: bank
  domains: [simplii.com]

- id: hsbc
  name: HSBC
  category: bank
  site: https://www.hsbc.com/
  names: [香港上海銀行]
  domains: [hsbc.com, hsbc.co.uk, hsbc.com.hk, hsbc.com.sg, hsbc.com.au, hsbc.com.mx, hsbc.fr, hsbc.ae, hsbc.co.in,
    hsbc.co.jp, hsbcnet.com]

- id: barclays
  name: Barclays
  category: bank
  site: https://www.barclays.co.uk/
  names: [Barclays Bank, Barclaycard, バークレイズ]
  domains: [barclays.co.uk, barclays.com, barclays.de, barclaycard.co.uk, barclaycardus.com, home.barclays]

- id: lloyds-bank
  name: Lloyds Bank
  category: bank
  group: lloyds
  everyday: [Lloyds]
  domains: [lloydsbank.com, lloydsbankinggroup.com]

- id: halifax
  name: Halifax Bank
  category: bank
  group: lloyds
  everyday: [Halifax]
  domains: [halifax.co.uk, halifax-online.co.uk]

- id: bank-of-scotland
  name: Bank of Scotland
  category: bank
  group: lloyds
  domains: [bankofscotland.co.uk]

- id: natwest
  name: NatWest
  category: bank
  group: natwest
  domains: [natwest.com]

- id: royal-bank-of-scotland
  name: Royal Bank of Scotland
  category: bank
  group: natwest
  domains: [rbs.co.uk, rbs.com]

- id: nationwide-building-society
  name: Nationwide Building Society
  category: bank
  domains: [nationwide.co.uk]

- id: tsb-bank
  name: TSB Bank
  category: bank
  everyday: [TSB]
  domains: [tsb.co.uk]

- id: monzo
  name: Monzo
  category: bank
  domains: [monzo.com]

- id: starling-bank
  name: Starling Bank
  category: bank
  domains: [starlingbank.com]

- id: metro-bank
  name: Metro Bank
  category: bank
  domains: [metrobankonline.co.uk, metrobank.com.ph]

- id: virgin-money
  name: Virgin Money
  category: bank
  domains: [virginmoney.com]

- id: standard-chartered
  name: Standard Chartered
  category: bank
  domains: [sc.com]

- id: revolut
  name: Revolut
  category: bank
  names: [レボリュート]
  domains: [revolut.com]

- id: aib
  name: Allied Irish Banks
  category: bank
  everyday: [AIB]
  domains: [aib.ie]

- id: bank-of-ireland
  name: Bank of Ireland
  category: bank
  domains: [bankofireland.com, 365online.com]

- id: permanent-tsb
  name: Permanent TSB
  category: bank
  names: [PTSB]
  domains: [ptsb.ie, permanenttsb.ie]

- id: santander
  name: Santander
  category: bank
  site: https://www.santander.com/
  names: [Banco Santander, Santander Bank, Santander Consumer Bank, Santander Totta]
  services: [Santander Esfera, Pontos Esfera]
  everyday: [Santander]
  domains: [santander.com, santander.co.uk, santander.de, santander.com.br, santander.com.mx, santander.pt,
    santander.pl, santander.cl, santander.com.ar, bancosantander.es, santanderbank.com, esfera.com.vc]

- id: sparkasse
  name: Sparkasse
  category: bank
  site: https://www.sparkasse.de/
  names: [Sparkassen-Finanzgruppe, Kreissparkasse, Stadtsparkasse]
  services: [S-pushTAN]
  domains: [sparkasse.de, sparkasse.at, berliner-sparkasse.de, haspa.de, sskm.de, ksk-koeln.de, sparkasse-koelnbonn.de,
    frankfurter-sparkasse.de, sparkasse-hannover.de, sparkasse-leipzig.de, sparkasse-nuernberg.de, sparkasse-bremen.de,
    sskduesseldorf.de, ostsaechsische-sparkasse-dresden.de, naspa.de, mbs.de]

- id: volksbank
  name: Volksbanken Raiffeisenbanken
  category: bank
  names: [Volksbank, VR Bank]
  services: [VR SecureGo]
  domains: [vr.de, volksbank.at, berliner-volksbank.de, frankfurter-volksbank.de, bvr.de]

- id: deutsche-bank
  name: Deutsche Bank
  category: bank
  group: deutsche-bank
  site: https://www.deutsche-bank.de/
  domains: [deutsche-bank.de, deutsche-bank.es, deutsche-bank.it, db.com, deutschebank.be]

- id: postbank
  name: Postbank
  category: bank
  group: deutsche-bank
  site: https://www.postbank.de/
  domains: [postbank.de, postbank.bg]

- id: commerzbank
  name: Commerzbank
  category: bank
  group: commerzbank
  site: https://www.commerzbank.de/
  domains: [commerzbank.de, commerzbank.com]

- id: comdirect
  name: comdirect
  category: bank
  group: commerzbank
  domains: [comdirect.de]

- id: dkb
  name: DKB
  category: bank
  names: [Deutsche Kreditbank, DKB Bank]
  everyday: [DKB]
  domains: [dkb.de]

- id: ing
  name: ING
  category: bank
  site: https://www.ing.com/
  names: [ING Bank, ING-DiBa, ING Direct]
  services: [Mijn ING]
  everyday: [ING]
  domains: [ing.com, ing.nl, ing.de, ing.be, ing.es, ing.it, ing.pl, ing.ro, ing.com.au, ing.com.tr, ingbank.pl]

- id: targobank
  name: Targobank
  category: bank
  domains: [targobank.de]

- id: consorsbank
  name: Consorsbank
  category: bank
  domains: [consorsbank.de]

- id: sparda-bank
  name: Sparda-Bank
  category: bank
  domains: [sparda.de, sparda-west.de, sparda-bw.de, sparda-b.de, sparda-m.de, sparda-sw.de, sparda-hessen.de]

- id: n26
  name: N26
  category: bank
  names: [N26 Bank]
  everyday: [N26]
  domains: [n26.com]

- id: advanzia-bank
  name: Advanzia Bank
  category: bank
  names: [Advanzia]
  domains: [advanzia.com, gebuhrenfrei.com]

- id: norisbank
  name: norisbank
  category: bank
  domains: [norisbank.de]

- id: apobank
  name: apoBank
  category: bank
  domains: [apobank.de]

- id: unicredit
  name: UniCredit
  category: bank
  names: [HypoVereinsbank, Bank Austria]
  domains: [unicredit.it, unicredit.ro, unicreditgroup.eu, hypovereinsbank.de, bankaustria.at]

- id: raiffeisen
  name: Raiffeisen Bank
  category: bank
  names: [Raiffeisen]
  services: [Mein ELBA]
  domains: [raiffeisen.at, raiffeisen.ch, raiffeisen.hu, raiffeisen.ro, raiffeisen.it, rbinternational.com, rb.cz]

- id: erste-bank
  name: Erste Bank
  category: bank
  domains: [erstebank.at, erstebank.hu, erstebank.hr, erstegroup.com, sparkasse.at]

- id: bawag
  name: BAWAG
  category: bank
  names: [BAWAG P.S.K.]
  domains: [bawag.at]

- id: easybank
  name: easybank
  category: bank
  domains: [easybank.at]

- id: ubs
  name: UBS
  category: bank
  names: [UBS Bank, Credit Suisse]
  everyday: [UBS]
  domains: [ubs.com, credit-suisse.com]

- id: postfinance
  name: PostFinance
  category: bank
  group: swiss-post
  domains: [postfinance.ch]

- id: zurcher-kantonalbank
  name: Zürcher Kantonalbank
  category: bank
  domains: [zkb.ch]

- id: cembra
  name: Cembra Money Bank
  category: bank
  everyday: [Cembra]
  domains: [cembra.ch]

- id: rabobank
  name: Rabobank
  category: bank
  site: https://www.rabobank.nl/
  domains: [rabobank.nl, rabobank.com]

- id: abn-amro
  name: ABN AMRO
  category: bank
  group: abn-amro
  site: https://www.abnamro.nl/
  domains: [abnamro.nl, abnamro.com]

- id: sns-bank
  name: SNS Bank
  category: bank
  group: asn
  domains: [snsbank.nl]

- id: asn-bank
  name: ASN Bank
  category: bank
  group: asn
  domains: [asnbank.nl]

- id: regiobank
  name: RegioBank
  category: bank
  group: asn
  domains: [regiobank.nl]

- id: bunq
  name: bunq
  category: bank
  domains: [bunq.com]

- id: knab
  name: Knab
  category: bank
  everyday: [Knab]
  domains: [knab.nl]

- id: triodos-bank
  name: Triodos Bank
  category: bank
  domains: [triodos.nl, triodos.com, triodos.be, triodos.es, triodos.de, triodos.co.uk]

- id: belfius
  name: Belfius
  category: bank
  domains: [belfius.be]

- id: kbc
  name: KBC
  category: bank
  names: [KBC Bank]
  everyday: [KBC]
  domains: [kbc.be, kbc.com]

- id: argenta
  name: Argenta Bank
  category: bank
  everyday: [Argenta]
  domains: [argenta.be]

- id: crelan
  name: Crelan
  category: bank
  domains: [crelan.be]

- id: bnp-paribas
  name: BNP Paribas
  category: bank
  group: bnp
  names: [BNP Paribas Fortis]
  domains: [bnpparibas.com, bnpparibas.fr, bnpparibas.net, bnpparibas.pl, mabanque.bnpparibas, group.bnpparibas,
    bnpparibasfortis.be]

- id: credit-agricole
  name: Crédit Agricole
  category: bank
  site: https://www.credit-agricole.fr/
  domains: [credit-agricole.fr, credit-agricole.com, credit-agricole.it, credit-agricole.pl]

- id: societe-generale
  name: Société Générale
  category: bank
  domains: [societegenerale.fr, societegenerale.com, sg.fr]

- id: la-banque-postale
  name: La Banque Postale
  category: bank
  group: la-poste
  names: [Banque Postale]
  services: [Certicode Plus]
  domains: [labanquepostale.fr]

- id: caisse-depargne
  name: Caisse d'Epargne
  category: bank
  domains: [caisse-epargne.fr]

- id: banque-populaire
  name: Banque Populaire
  category: bank
  everyday: [Banque Populaire]
  domains: [banquepopulaire.fr]

- id: credit-mutuel
  name: Crédit Mutuel
  category: bank
  domains: [creditmutuel.fr, cmb.fr]

- id: cic
  name: CIC
  category: bank
  names: [Banque CIC]
  everyday: [CIC]
  domains: [cic.fr]

- id: lcl
  name: LCL
  category: bank
  names: [Crédit Lyonnais]
  everyday: [LCL]
  domains: [lcl.fr]

- id: boursobank
  name: BoursoBank
  category: bank
  names: [Boursorama]
  domains: [boursobank.com, boursorama.com]

- id: nickel
  name: Compte Nickel
  category: bank
  everyday: [Nickel]
  domains: [nickel.eu]

- id: cetelem
  name: Cetelem
  category: loan
  domains: [cetelem.fr, cetelem.es, cetelem.pt]

- id: cofidis
  name: Cofidis
  category: loan
  domains: [cofidis.fr, cofidis.es, cofidis.pt, cofidis.it, cofidis.be]

- id: qonto
  name: Qonto
  category: bank
  domains: [qonto.com]

- id: bbva
  name: BBVA
  category: bank
  names: [Bancomer]
  domains: [bbva.com, bbva.es, bbva.mx, bbva.pe, bbva.com.co, bbva.com.ar, bbva.it]

- id: caixabank
  name: CaixaBank
  category: bank
  names: [La Caixa]
  domains: [caixabank.es, caixabank.com, caixabank.cat]

- id: banco-sabadell
  name: Banco Sabadell
  category: bank
  domains: [bancsabadell.com, bancosabadell.com]

- id: bankinter
  name: Bankinter
  category: bank
  domains: [bankinter.com, bankinter.pt]

- id: unicaja
  name: Unicaja
  category: bank
  names: [Unicaja Banco]
  domains: [unicajabanco.es, unicaja.es]

- id: abanca
  name: Abanca
  category: bank
  domains: [abanca.com]

- id: ibercaja
  name: Ibercaja
  category: bank
  domains: [ibercaja.es]

- id: kutxabank
  name: Kutxabank
  category: bank
  domains: [kutxabank.es]

- id: cajamar
  name: Cajamar Caja Rural
  category: bank
  everyday: [Cajamar]
  domains: [cajamar.es, grupocooperativocajamar.es]

- id: openbank
  name: Openbank
  category: bank
  domains: [openbank.es, openbank.de, openbank.mx]

- id: intesa-sanpaolo
  name: Intesa Sanpaolo
  category: bank
  domains: [intesasanpaolo.com]

- id: bnl
  name: BNL
  category: bank
  group: bnp
  names: [Banca Nazionale del Lavoro]
  everyday: [BNL]
  domains: [bnl.it]

- id: bper-banca
  name: BPER Banca
  category: bank
  names: [BPER]
  domains: [bper.it]

- id: banco-bpm
  name: Banco BPM
  category: bank
  domains: [bancobpm.it]

- id: monte-dei-paschi-di-siena
  name: Monte dei Paschi di Siena
  category: bank
  names: [Banca MPS]
  domains: [mps.it]

- id: fineco
  name: Fineco
  category: bank
  names: [FinecoBank]
  domains: [finecobank.com]

- id: banca-mediolanum
  name: Banca Mediolanum
  category: bank
  domains: [bancamediolanum.it]

- id: credem
  name: Credem
  category: bank
  everyday: [Credem]
  domains: [credem.it]

- id: cgd
  name: Caixa Geral de Depósitos
  category: bank
  services: [Caixadirecta]
  everyday: [CGD]
  domains: [cgd.pt]

- id: millennium-bcp
  name: Millennium bcp
  category: bank
  domains: [millenniumbcp.pt]

- id: novobanco
  name: novobanco
  category: bank
  domains: [novobanco.pt]

- id: banco-bpi
  name: Banco BPI
  category: bank
  domains: [bancobpi.pt]

- id: banco-montepio
  name: Banco Montepio
  category: bank
  domains: [bancomontepio.pt]

- id: nordea
  name: Nordea
  category: bank
  domains: [nordea.com, nordea.se, nordea.fi, nordea.dk, nordea.no]

- id: swedbank
  name: Swedbank
  category: bank
  domains: [swedbank.se, swedbank.com, swedbank.ee, swedbank.lv, swedbank.lt]

- id: handelsbanken
  name: Handelsbanken
  category: bank
  domains: [handelsbanken.se, handelsbanken.com, handelsbanken.no, handelsbanken.co.uk]

- id: seb
  name: SEB
  category: bank
  names: [SEB Bank]
  everyday: [SEB]
  domains: [seb.se, seb.ee, seb.lv, seb.lt]

- id: danske-bank
  name: Danske Bank
  category: bank
  domains: [danskebank.dk, danskebank.com, danskebank.fi, danskebank.se, danskebank.co.uk]

- id: dnb
  name: DNB
  category: bank
  names: [DNB Bank]
  everyday: [DNB]
  domains: [dnb.no]

- id: sparebank-1
  name: SpareBank 1
  category: bank
  domains: [sparebank1.no]

- id: osuuspankki
  name: Osuuspankki
  category: bank
  names: [OP Pohjola]
  domains: [op.fi]

- id: s-pankki
  name: S-Pankki
  category: bank
  domains: [s-pankki.fi]

- id: otp-bank
  name: OTP Bank
  category: bank
  domains: [otpbank.hu]

- id: mbh-bank
  name: MBH Bank
  category: bank
  domains: [mbhbank.hu]

- id: bank-pekao
  name: Bank Pekao
  category: bank
  domains: [pekao.com.pl, pekao24.pl]

- id: pko-bank-polski
  name: PKO Bank Polski
  category: bank
  services: [iPKO]
  domains: [pkobp.pl, ipko.pl]

- id: mbank
  name: mBank
  category: bank
  domains: [mbank.pl, mbank.cz, mbank.sk]

- id: csob
  name: ČSOB
  category: bank
  domains: [csob.cz, csob.sk]

- id: ceska-sporitelna
  name: Česká spořitelna
  category: bank
  domains: [csas.cz]

- id: united-bulgarian-bank
  name: United Bulgarian Bank
  category: bank
  domains: [ubb.bg]

- id: ziraat-bankas
  name: Ziraat Bankası
  category: bank
  domains: [ziraatbank.com.tr]

- id: bradesco
  name: Bradesco
  category: bank
  group: livelo
  site: https://banco.bradesco/
  names: [Banco Bradesco, Bradesco Prime, Bradesco Seguros, Bradesco Saúde]
  domains: [bradesco.com.br, banco.bradesco, bradescoseguros.com.br, bradescoprime.com.br]

- id: banco-do-brasil
  name: Banco do Brasil
  category: bank
  group: livelo
  site: https://www.bb.com.br/
  services: [Ourocard]
  everyday: [BB]
  domains: [bb.com.br]

- id: itau
  name: Itaú
  category: bank
  site: https://www.itau.com.br/
  names: [Itaú Unibanco]
  services: [Itaucard, Itaú Personnalité]
  domains: [itau.com.br]

- id: caixa
  name: Caixa Econômica Federal
  category: bank
  site: https://www.caixa.gov.br/
  names: [Caixa Econômica]
  services: [Caixa Tem]
  everyday: [Caixa]
  domains: [caixa.gov.br]

- id: nubank
  name: Nubank
  category: bank
  domains: [nubank.com.br, nu.com.mx]

- id: banco-inter
  name: Banco Inter
  category: bank
  domains: [inter.co, bancointer.com.br]

- id: c6-bank
  name: C6 Bank
  category: bank
  everyday: [C6]
  domains: [c6bank.com.br]

- id: btg-pactual
  name: BTG Pactual
  category: bank
  everyday: [BTG]
  domains: [btgpactual.com]

- id: sicredi
  name: Sicredi
  category: bank
  domains: [sicredi.com.br]

- id: sicoob
  name: Sicoob
  category: bank
  domains: [sicoob.com.br]

- id: unicred
  name: Unicred
  category: bank
  domains: [unicred.com.br]

- id: banrisul
  name: Banrisul
  category: bank
  domains: [banrisul.com.br]

- id: banco-safra
  name: Banco Safra
  category: bank
  domains: [safra.com.br]

- id: banco-pan
  name: Banco PAN
  category: bank
  domains: [bancopan.com.br]

- id: banco-bv
  name: Banco BV
  category: bank
  domains: [bv.com.br]

- id: banco-bmg
  name: Banco BMG
  category: bank
  domains: [bancobmg.com.br]

- id: banco-do-nordeste
  name: Banco do Nordeste
  category: bank
  domains: [bnb.gov.br]

- id: banamex
  name: Banamex
  category: bank
  names: [Citibanamex]
  domains: [banamex.com]

- id: banorte
  name: Banorte
  category: bank
  domains: [banorte.com]

- id: banco-azteca
  name: Banco Azteca
  category: bank
  group: banco-azteca
  domains: [bancoazteca.com.mx]

- id: bancolombia
  name: Bancolombia
  category: bank
  group: bancolombia
  domains: [bancolombia.com, grupobancolombia.com]

- id: davivienda
  name: Davivienda
  category: bank
  group: davivienda
  domains: [davivienda.com]

- id: banco-galicia
  name: Banco Galicia
  category: bank
  domains: [galicia.ar, bancogalicia.com, bancogalicia.com.ar]

- id: bancoestado
  name: BancoEstado
  category: bank
  domains: [bancoestado.cl]

- id: banco-de-chile
  name: Banco de Chile
  category: bank
  domains: [bancochile.cl]

- id: commonwealth-bank
  name: Commonwealth Bank
  category: bank
  names: [CommBank]
  domains: [commbank.com.au, cba.com.au]

- id: anz
  name: ANZ
  category: bank
  names: [ANZ Bank]
  everyday: [ANZ]
  domains: [anz.com, anz.com.au, anz.co.nz]

- id: westpac
  name: Westpac
  category: bank
  domains: [westpac.com.au, westpac.co.nz]

- id: nab
  name: National Australia Bank
  category: bank
  everyday: [NAB]
  domains: [nab.com.au]

- id: bendigo-bank
  name: Bendigo Bank
  category: bank
  domains: [bendigobank.com.au]

- id: kiwibank
  name: Kiwibank
  category: bank
  domains: [kiwibank.co.nz]

- id: asb-bank
  name: ASB Bank
  category: bank
  domains: [asb.co.nz]

- id: bnz
  name: Bank of New Zealand
  category: bank
  everyday: [BNZ]
  domains: [bnz.co.nz]

- id: dbs
  name: DBS Bank
  category: bank
  names: [POSB]
  services: [DBS PayLah]
  everyday: [DBS]
  domains: [dbs.com, dbs.com.sg, dbs.com.hk, posb.com.sg]

- id: ocbc
  name: OCBC
  category: bank
  domains: [ocbc.com]

- id: uob
  name: United Overseas Bank
  category: bank
  everyday: [UOB]
  domains: [uob.com.sg, uobgroup.com]

- id: maybank
  name: Maybank
  category: bank
  domains: [maybank.com, maybank2u.com.my]

- id: bdo
  name: BDO Unibank
  category: bank
  everyday: [BDO]
  domains: [bdo.com.ph]

- id: bank-of-the-philippine-islands
  name: Bank of the Philippine Islands
  category: bank
  domains: [bpi.com.ph]

- id: vpbank
  name: VPBank
  category: bank
  domains: [vpbank.com.vn]

- id: vietcombank
  name: Vietcombank
  category: bank
  domains: [vietcombank.com.vn]

- id: spd-bank
  name: Shanghai Pudong Development Bank
  category: bank
  names: [上海浦東発展銀行, 浦发银行, SPD Bank]
  domains: [spdb.com.cn]

- id: icbc
  name: ICBC
  category: bank
  names: [中国工商銀行, 中国工商银行]
  domains: [icbc.com.cn, icbc.com.ar]

- id: china-merchants-bank
  name: China Merchants Bank
  category: bank
  names: [招商银行, 招商銀行]
  domains: [cmbchina.com]

- id: state-bank-of-india
  name: State Bank of India
  category: bank
  domains: [sbi.co.in, onlinesbi.sbi, sbi.bank.in]

- id: hdfc-bank
  name: HDFC Bank
  category: bank
  domains: [hdfcbank.com, hdfc.bank.in]
  senders: [hdfcbank.net]

- id: icici-bank
  name: ICICI Bank
  category: bank
  domains: [icicibank.com, icici.bank.in]

- id: emirates-nbd
  name: Emirates NBD
  category: bank
  everyday: [ENBD]
  domains: [emiratesnbd.com]

- id: national-bank-of-fujairah
  name: National Bank of Fujairah
  category: bank
  everyday: [NBF]
  domains: [nbf.ae]

- id: first-abu-dhabi-bank
  name: First Abu Dhabi Bank
  category: bank
  domains: [bankfab.com]

- id: mashreq-bank
  name: Mashreq Bank
  category: bank
  domains: [mashreq.com, mashreqbank.com]

- id: adcb
  name: Abu Dhabi Commercial Bank
  category: bank
  names: [ADCB]
  domains: [adcb.com]

- id: al-rajhi-bank
  name: Al Rajhi Bank
  category: bank
  domains: [alrajhibank.com.sa]

- id: standard-bank
  name: Standard Bank
  category: bank
  everyday: [Standard Bank]
  domains: [standardbank.co.za, standardbank.com]

- id: absa
  name: Absa
  category: bank
  names: [Absa Bank]
  domains: [absa.co.za, absa.africa]

- id: nedbank
  name: Nedbank
  category: bank
  domains: [nedbank.co.za]

- id: capitec
  name: Capitec
  category: bank
  domains: [capitecbank.co.za]

- id: banco-original
  name: Banco Original
  category: bank
  everyday: [Banco Original]
  domains: [original.com.br]

- id: banco-neon
  name: Banco Neon
  category: bank
  domains: [neon.com.br]

- id: agibank
  name: Agibank
  category: bank
  domains: [agibank.com.br]

- id: banco-daycoval
  name: Banco Daycoval
  category: bank
  domains: [daycoval.com.br]

- id: banco-mercantil
  name: Banco Mercantil
  category: bank
  everyday: [Banco Mercantil]
  domains: [bancomercantil.com.br, mercantilbanco.com]

- id: banco-de-brasilia
  name: Banco de Brasília
  category: bank
  everyday: [BRB]
  domains: [brb.com.br]

- id: banestes
  name: Banestes
  category: bank
  domains: [banestes.com.br]

- id: banpara
  name: Banpará
  category: bank
  domains: [banpara.b.br]

- id: banco-da-amazonia
  name: Banco da Amazônia
  category: bank
  domains: [bancoamazonia.com.br]

- id: cresol
  name: Cresol
  category: bank
  everyday: [Cresol]
  domains: [cresol.com.br]

- id: crefisa
  name: Crefisa
  category: bank
  domains: [crefisa.com.br]

- id: digio
  name: Digio
  category: bank
  everyday: [Digio]
  domains: [digio.com.br]

- id: bancoppel
  name: BanCoppel
  category: bank
  group: coppel
  domains: [bancoppel.com, coppel.com]

- id: inbursa
  name: Inbursa
  category: bank
  domains: [inbursa.com]

- id: banbajio
  name: BanBajío
  category: bank
  domains: [bb.com.mx]

- id: banregio
  name: Banregio
  category: bank
  domains: [banregio.com]

- id: banco-de-bogota
  name: Banco de Bogotá
  category: bank
  domains: [bancodebogota.com, bancodebogota.com.co]

- id: banco-de-occidente
  name: Banco de Occidente
  category: bank
  domains: [bancodeoccidente.com.co]

- id: banco-caja-social
  name: Banco Caja Social
  category: bank
  domains: [bancocajasocial.com]

- id: banco-av-villas
  name: Banco AV Villas
  category: bank
  domains: [avvillas.com.co]

- id: banco-de-credito-del-peru
  name: Banco de Crédito del Perú
  category: bank
  group: banco-de-credito-del-peru
  domains: [viabcp.com]

- id: interbank
  name: Interbank
  category: bank
  everyday: [Interbank]
  domains: [interbank.pe]

- id: banco-de-la-nacion-argentina
  name: Banco de la Nación Argentina
  category: bank
  everyday: [Banco Nación]
  domains: [bna.com.ar]

- id: banco-macro
  name: Banco Macro
  category: bank
  domains: [macro.com.ar]

- id: banco-provincia
  name: Banco Provincia
  category: bank
  everyday: [Banco Provincia]
  domains: [bancoprovincia.com.ar]

- id: banco-bci
  name: Banco Bci
  category: bank
  domains: [bci.cl]

- id: banco-pichincha
  name: Banco Pichincha
  category: bank
  domains: [pichincha.com]

- id: banco-guayaquil
  name: Banco Guayaquil
  category: bank
  domains: [bancoguayaquil.com]

- id: banreservas
  name: Banreservas
  category: bank
  domains: [banreservas.com]

- id: bac-credomatic
  name: BAC Credomatic
  category: bank
  domains: [baccredomatic.com]

- id: banesco
  name: Banesco
  category: bank
  domains: [banesco.com, banesco.com.pa, banesconline.com]

- id: banco-de-venezuela
  name: Banco de Venezuela
  category: bank
  domains: [bancodevenezuela.com, banvenez.com]

- id: brou
  name: BROU
  category: bank
  everyday: [BROU]
  domains: [brou.com.uy]

- id: first-horizon
  name: First Horizon
  category: bank
  everyday: [First Horizon]
  domains: [firsthorizon.com]

- id: flagstar-bank
  name: Flagstar Bank
  category: bank
  domains: [flagstar.com]

- id: frost-bank
  name: Frost Bank
  category: bank
  domains: [frostbank.com]

- id: webster-bank
  name: Webster Bank
  category: bank
  domains: [websterbank.com, websteronline.com]

- id: bread-financial
  name: Bread Financial
  category: bank
  names: [Comenity]
  domains: [breadfinancial.com, comenity.net]

- id: golden-1-credit-union
  name: Golden 1 Credit Union
  category: bank
  domains: [golden1.com]

- id: alliant-credit-union
  name: Alliant Credit Union
  category: bank
  domains: [alliantcreditunion.org, alliantcreditunion.com]

- id: suncoast-credit-union
  name: Suncoast Credit Union
  category: bank
  domains: [suncoastcreditunion.com, suncoast.com]

- id: schoolsfirst-fcu
  name: SchoolsFirst FCU
  category: bank
  domains: [schoolsfirstfcu.org]

- id: sallie-mae
  name: Sallie Mae
  category: bank
  domains: [salliemae.com]

- id: the-co-operative-bank
  name: The Co-operative Bank
  category: bank
  everyday: [The Co-operative Bank]
  domains: [co-operativebank.co.uk]

- id: gls-bank
  name: GLS Bank
  category: bank
  domains: [gls.de, gls-online-filiale.de]

- id: bbbank
  name: BBBank
  category: bank
  domains: [bbbank.de]

- id: hanseatic-bank
  name: Hanseatic Bank
  category: bank
  domains: [hanseaticbank.de]

- id: tf-bank
  name: TF Bank
  category: bank
  domains: [tfbank.de, tfbank.no]

- id: oberbank
  name: Oberbank
  category: bank
  domains: [oberbank.at]

- id: migros-bank
  name: Migros Bank
  category: bank
  group: migros
  domains: [migrosbank.ch]

- id: beobank
  name: Beobank
  category: bank
  domains: [beobank.be]

- id: fortuneo
  name: Fortuneo
  category: bank
  domains: [fortuneo.fr]

- id: hello-bank
  name: Hello bank!
  category: bank
  everyday: [Hello bank!]
  domains: [hellobank.fr, hellobank.be]

- id: oney
  name: Oney
  category: bank
  everyday: [Oney]
  domains: [oney.fr, oney.es, oney.pt]

- id: sofinco
  name: Sofinco
  category: bank
  domains: [sofinco.fr]

- id: wizink
  name: WiZink
  category: bank
  domains: [wizink.es, wizink.pt]

- id: ruralvia
  name: Ruralvía
  category: bank
  domains: [ruralvia.com]

- id: findomestic
  name: Findomestic
  category: bank
  domains: [findomestic.it]

- id: banca-sella
  name: Banca Sella
  category: bank
  domains: [sella.it]

- id: activobank
  name: ActivoBank
  category: bank
  domains: [activobank.pt]

- id: credito-agricola
  name: Crédito Agrícola
  category: bank
  everyday: [Crédito Agrícola]
  domains: [creditoagricola.pt]

- id: jyske-bank
  name: Jyske Bank
  category: bank
  domains: [jyskebank.dk]

- id: nykredit
  name: Nykredit
  category: bank
  domains: [nykredit.dk]

- id: bank-norwegian
  name: Bank Norwegian
  category: bank
  domains: [banknorwegian.no, banknorwegian.se, banknorwegian.dk, banknorwegian.fi, banknorwegian.de]

- id: alior-bank
  name: Alior Bank
  category: bank
  domains: [aliorbank.pl]

- id: komercni-banka
  name: Komerční banka
  category: bank
  domains: [kb.cz]

- id: banca-transilvania
  name: Banca Transilvania
  category: bank
  domains: [bancatransilvania.ro]

- id: macquarie-bank
  name: Macquarie Bank
  category: bank
  domains: [macquarie.com.au, macquarie.com]

- id: bankwest
  name: Bankwest
  category: bank
  domains: [bankwest.com.au]

- id: axis-bank
  name: Axis Bank
  category: bank
  domains: [axisbank.com, axis.bank.in]
