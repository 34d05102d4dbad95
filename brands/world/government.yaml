# Tax offices, courts and other public bodies outside Japan. The format is described in docs/brands.md.

- id: irs
  name: Internal Revenue Service
  category: government
  site: https://www.irs.gov/
  everyday: [IRS]
  domains: [irs.gov]

- id: ssa
  name: Social Security Administration
  category: government
  site: https://www.ssa.gov/
  everyday: [SSA, Social Security]
  domains: [ssa.gov, socialsecurity.gov]

- id: us-courts
  name: United States Courts
  category: government
  names: [U.S. Courts, United States District Court, U.S. District Court]
  domains: [uscourts.gov]

- id: fbi
  name: Federal Bureau of Investigation
  category: government
  everyday: [FBI]
  domains: [fbi.gov, ic3.gov]

- id: us-treasury
  name: U.S. Department of the Treasury
  category: government
  names: [U.S. Treasury]
  domains: [treasury.gov, treasurydirect.gov]

- id: ftc
  name: Federal Trade Commission
  category: government
  domains: [ftc.gov]

- id: sba
  name: Small Business Administration
  category: government
  domains: [sba.gov]

- id: uscis
  name: USCIS
  category: government
  domains: [uscis.gov]

- id: cbp
  name: U.S. Customs and Border Protection
  category: government
  domains: [cbp.gov, dhs.gov]

- id: federal-student-aid
  name: Federal Student Aid
  category: government
  names: [FAFSA]
  domains: [studentaid.gov, ed.gov]

- id: medicare
  name: Centers for Medicare & Medicaid Services
  category: government
  names: [Medicare.gov]
  domains: [medicare.gov, cms.gov, cms.hhs.gov]

- id: uspto
  name: USPTO
  category: government
  names: [United States Patent and Trademark Office]
  domains: [uspto.gov]

- id: login-gov
  name: Login.gov
  category: government
  domains: [login.gov]

- id: cra
  name: Canada Revenue Agency
  category: government
  names: [Agence du revenu du Canada]
  everyday: [CRA]
  domains: [canada.ca, cra-arc.gc.ca]

- id: service-canada
  name: Service Canada
  category: government
  everyday: [Service Canada]
  domains: [canada.ca, servicecanada.gc.ca]

- id: revenu-quebec
  name: Revenu Québec
  category: government
  domains: [revenuquebec.ca]

- id: serviceontario
  name: ServiceOntario
  category: government
  domains: [ontario.ca, serviceontario.ca]

- id: gov-uk
  name: GOV.UK
  category: government
  group: uk-government
  everyday: [Government Gateway]
  domains: [www.gov.uk, account.gov.uk, access.service.gov.uk]
  senders: [notifications.service.gov.uk]

- id: hmrc
  name: HMRC
  category: government
  group: uk-government
  names: [HM Revenue & Customs, HM Revenue and Customs]
  domains: [www.gov.uk, hmrc.gov.uk, tax.service.gov.uk]

- id: dvla
  name: DVLA
  category: government
  group: uk-government
  names: [Driver and Vehicle Licensing Agency]
  domains: [www.gov.uk, dvla.gov.uk, vehicletax.service.gov.uk]

- id: dwp
  name: Department for Work and Pensions
  category: government
  group: uk-government
  everyday: [DWP]
  domains: [www.gov.uk, dwp.gov.uk, universal-credit.service.gov.uk]

- id: companies-house
  name: Companies House
  category: government
  group: uk-government
  domains: [www.gov.uk, companieshouse.gov.uk, company-information.service.gov.uk]

- id: tv-licensing
  name: TV Licensing
  category: government
  domains: [tvlicensing.co.uk]

- id: revenue-commissioners
  name: Revenue Commissioners
  category: government
  names: [Irish Tax and Customs]
  domains: [revenue.ie, ros.ie]

- id: elster
  name: ELSTER
  category: government
  names: [Mein ELSTER, ElsterOnline]
  everyday: [ELSTER]
  domains: [elster.de]

- id: bzst
  name: Bundeszentralamt für Steuern
  category: government
  names: [BZSt]
  domains: [bzst.de]

- id: bundesministerium-der-finanzen
  name: Bundesministerium der Finanzen
  category: government
  names: [Bundesfinanzministerium]
  domains: [bundesfinanzministerium.de]

- id: zoll
  name: Generalzolldirektion
  category: government
  names: [Deutscher Zoll]
  domains: [zoll.de, zoll-portal.de]

- id: bundesagentur-fur-arbeit
  name: Bundesagentur für Arbeit
  category: government
  domains: [arbeitsagentur.de]

- id: deutsche-rentenversicherung
  name: Deutsche Rentenversicherung
  category: government
  domains: [deutsche-rentenversicherung.de]

- id: rundfunkbeitrag
  name: ARD ZDF Deutschlandradio Beitragsservice
  category: government
  everyday: [Rundfunkbeitrag]
  domains: [rundfunkbeitrag.de]

- id: bundeskriminalamt
  name: Bundeskriminalamt
  category: government
  domains: [bka.de, bundeskriminalamt.at]

- id: kraftfahrt-bundesamt
  name: Kraftfahrt-Bundesamt
  category: government
  domains: [kba.de]

- id: bafin
  name: BaFin
  category: government
  domains: [bafin.de]

- id: finanzonline
  name: FinanzOnline
  category: government
  domains: [bmf.gv.at]

- id: id-austria
  name: ID Austria
  category: government
  domains: [id-austria.gv.at, oesterreich.gv.at, a-trust.at]

- id: estv
  name: Eidgenössische Steuerverwaltung
  category: government
  domains: [estv.admin.ch]

- id: belastingdienst
  name: Belastingdienst
  category: government
  group: nl-government
  domains: [belastingdienst.nl, toeslagen.nl]

- id: digid
  name: DigiD
  category: government
  group: nl-government
  domains: [digid.nl]

- id: mijnoverheid
  name: MijnOverheid
  category: government
  group: nl-government
  names: [Rijksoverheid]
  domains: [overheid.nl, rijksoverheid.nl]

- id: cjib
  name: CJIB
  category: government
  group: nl-government
  names: [Centraal Justitieel Incassobureau]
  domains: [cjib.nl]

- id: kvk
  name: Kamer van Koophandel
  category: government
  everyday: [KVK]
  domains: [kvk.nl]

- id: uwv
  name: UWV
  category: government
  everyday: [UWV]
  domains: [uwv.nl]

- id: sociale-verzekeringsbank
  name: Sociale Verzekeringsbank
  category: government
  domains: [svb.nl]

- id: fod-financien
  name: FOD Financiën
  category: government
  names: [SPF Finances]
  services: [MyMinfin]
  domains: [belgium.be, minfin.fgov.be, myminfin.be]

- id: itsme
  name: itsme Belgium
  category: government
  everyday: [itsme]
  domains: [itsme-id.com, itsme.be]

- id: dgfip
  name: Direction générale des Finances publiques
  category: government
  names: [DGFiP, impots.gouv]
  domains: [impots.gouv.fr, finances.gouv.fr]

- id: ameli
  name: Assurance Maladie
  category: government
  names: [ameli.fr]
  everyday: [Ameli, Carte Vitale]
  domains: [ameli.fr, assurance-maladie.fr]

- id: antai
  name: ANTAI
  category: government
  names: [Agence nationale de traitement automatisé des infractions]
  domains: [antai.gouv.fr, amendes.gouv.fr]

- id: mon-compte-formation
  name: Mon Compte Formation
  category: government
  names: [Compte Personnel de Formation]
  domains: [moncompteformation.gouv.fr]

- id: caf
  name: Caisse d'Allocations Familiales
  category: government
  everyday: [CAF]
  domains: [caf.fr]

- id: urssaf
  name: URSSAF
  category: government
  domains: [urssaf.fr]

- id: france-travail
  name: France Travail
  category: government
  names: [Pôle emploi]
  domains: [francetravail.fr, pole-emploi.fr]

- id: franceconnect
  name: FranceConnect
  category: government
  domains: [franceconnect.gouv.fr]

- id: france-titres
  name: France Titres
  category: government
  names: [Agence nationale des titres sécurisés]
  domains: [ants.gouv.fr]

- id: critair
  name: Crit'Air
  category: government
  domains: [certificat-air.gouv.fr]

- id: agencia-tributaria
  name: Agencia Tributaria
  category: government
  names: [AEAT]
  domains: [agenciatributaria.gob.es, agenciatributaria.es, aeat.es]

- id: dgt
  name: Dirección General de Tráfico
  category: government
  everyday: [DGT]
  domains: [dgt.es, dgt.gob.es]

- id: seguridad-social
  name: Tesorería General de la Seguridad Social
  category: government
  everyday: [Seguridad Social]
  domains: [seg-social.es, seg-social.gob.es]

- id: agenzia-delle-entrate
  name: Agenzia delle Entrate
  category: government
  domains: [agenziaentrate.gov.it, agenziaentrateriscossione.gov.it, agenziaentrate.it]

- id: inps
  name: INPS
  category: government
  domains: [inps.it]

- id: pagopa
  name: pagoPA
  category: government
  domains: [pagopa.it, pagopa.gov.it]

- id: autoridade-tributaria
  name: Autoridade Tributária e Aduaneira
  category: government
  names: [Autoridade Tributária, Portal das Finanças]
  domains: [portaldasfinancas.gov.pt]

- id: seguranca-social-direta
  name: Segurança Social Direta
  category: government
  domains: [seg-social.pt]

- id: chave-movel-digital
  name: Chave Móvel Digital
  category: government
  domains: [autenticacao.gov.pt]

- id: skatteverket
  name: Skatteverket
  category: government
  domains: [skatteverket.se]

- id: skatteetaten
  name: Skatteetaten
  category: government
  domains: [skatteetaten.no]

- id: skattestyrelsen
  name: Skattestyrelsen
  category: government
  domains: [skat.dk, sktst.dk]

- id: verohallinto
  name: Verohallinto
  category: government
  names: [OmaVero]
  domains: [vero.fi]

- id: altinn
  name: Altinn
  category: government
  domains: [altinn.no]

- id: suomi-fi
  name: Suomi.fi
  category: government
  domains: [suomi.fi]

- id: mitid
  name: MitID
  category: government
  domains: [mitid.dk]

- id: bankid
  name: BankID
  category: government
  names: [BankID BankAxept]
  domains: [bankid.com, bankid.no]

- id: e-boks
  name: e-Boks
  category: government
  domains: [e-boks.com, e-boks.dk]

- id: europol
  name: Europol
  category: government
  domains: [europol.europa.eu]

- id: interpol
  name: Interpol
  category: government
  domains: [interpol.int]

- id: gov-br
  name: gov.br
  category: government
  group: br-government
  everyday: [Governo Federal]
  domains: [www.gov.br, acesso.gov.br]

- id: receita-federal
  name: Receita Federal
  category: government
  group: br-government
  services: [e-CAC, Meu Imposto de Renda]
  domains: [www.gov.br, fazenda.gov.br, rfb.gov.br, receitafederal.gov.br, economia.gov.br]

- id: pgfn
  name: Procuradoria-Geral da Fazenda Nacional
  category: government
  group: br-government
  names: [PGFN]
  domains: [www.gov.br, pgfn.gov.br]

- id: inss
  name: INSS
  category: government
  group: br-government
  names: [Instituto Nacional do Seguro Social]
  domains: [www.gov.br, inss.gov.br]

- id: senatran
  name: Senatran
  category: government
  group: br-government
  names: [Secretaria Nacional de Trânsito, Denatran]
  services: [Carteira Digital de Trânsito, CNH Digital]
  everyday: [CNH]
  domains: [www.gov.br, serpro.gov.br]

- id: detran
  name: Detran
  category: government
  group: br-government
  names: [Departamento Estadual de Trânsito]
  domains: [www.gov.br, detran.sp.gov.br, detran.rj.gov.br, detran.mg.gov.br, detran.pr.gov.br, detran.rs.gov.br,
    detran.sc.gov.br, detran.ba.gov.br, detran.pe.gov.br, detran.ce.gov.br, detran.go.gov.br, detran.df.gov.br,
    detran.es.gov.br, detran.mt.gov.br, detran.ms.gov.br, detran.pa.gov.br, detran.pb.gov.br, detran.rn.gov.br,
    detran.ma.gov.br, detran.am.gov.br, detran.al.gov.br, detran.se.gov.br, detran.to.gov.br, detran.ro.gov.br,
    transito.mg.gov.br]

- id: policia-federal
  name: Polícia Federal
  category: government
  group: br-government
  domains: [www.gov.br, pf.gov.br]

- id: policia-rodoviaria-federal
  name: Polícia Rodoviária Federal
  category: government
  group: br-government
  domains: [www.gov.br, prf.gov.br]

- id: banco-central-do-brasil
  name: Banco Central do Brasil
  category: government
  group: br-government
  domains: [bcb.gov.br]

- id: justica-do-trabalho
  name: Justiça do Trabalho
  category: government
  names: [Tribunal Regional do Trabalho, Tribunal Superior do Trabalho]
  domains: [tst.jus.br, csjt.jus.br, trt1.jus.br, trt2.jus.br, trt3.jus.br, trt4.jus.br, trt5.jus.br, trt6.jus.br,
    trt7.jus.br, trt8.jus.br, trt9.jus.br, trt10.jus.br, trt11.jus.br, trt12.jus.br, trt13.jus.br, trt14.jus.br,
    trt15.jus.br, trt16.jus.br, trt17.jus.br, trt18.jus.br, trt19.jus.br, trt20.jus.br, trt21.jus.br, trt22.jus.br,
    trt23.jus.br, trt24.jus.br]

- id: justica-federal
  name: Justiça Federal
  category: government
  names: [Tribunal Regional Federal]
  domains: [cjf.jus.br, trf1.jus.br, trf2.jus.br, trf3.jus.br, trf4.jus.br, trf5.jus.br, trf6.jus.br]

- id: justica-eleitoral
  name: Justiça Eleitoral
  category: government
  names: [Tribunal Superior Eleitoral]
  domains: [tse.jus.br, justicaeleitoral.jus.br]

- id: cnj
  name: Conselho Nacional de Justiça
  category: government
  everyday: [Tribunal de Justiça]
  domains: [cnj.jus.br, stj.jus.br, pdpj.jus.br, tjsp.jus.br, tjrj.jus.br, tjmg.jus.br, tjrs.jus.br, tjpr.jus.br,
    tjsc.jus.br, tjba.jus.br, tjpe.jus.br, tjce.jus.br, tjgo.jus.br, tjdft.jus.br, tjes.jus.br, tjmt.jus.br,
    tjms.jus.br, tjpa.jus.br, tjpb.jus.br, tjrn.jus.br, tjma.jus.br, tjam.jus.br, tjal.jus.br, tjse.jus.br,
    tjpi.jus.br, tjto.jus.br, tjro.jus.br, tjac.jus.br, tjap.jus.br, tjrr.jus.br]

- id: sat-mexico
  name: Servicio de Administración Tributaria
  category: government
  everyday: [SAT]
  domains: [sat.gob.mx]

- id: gobierno-de-mexico
  name: Gobierno de México
  category: government
  domains: [www.gob.mx]

- id: imss
  name: IMSS
  category: government
  names: [Instituto Mexicano del Seguro Social]
  domains: [imss.gob.mx]

- id: infonavit
  name: Infonavit
  category: government
  domains: [infonavit.org.mx]

- id: afip
  name: AFIP
  category: government
  domains: [afip.gob.ar, arca.gob.ar]

- id: sunat
  name: SUNAT
  category: government
  domains: [sunat.gob.pe]

- id: servicio-de-impuestos-internos
  name: Servicio de Impuestos Internos
  category: government
  domains: [sii.cl]

- id: mygov
  name: myGov
  category: government
  group: au-government
  names: [Services Australia, Centrelink]
  everyday: [Australian Government]
  domains: [my.gov.au, servicesaustralia.gov.au, australia.gov.au]

- id: ato
  name: Australian Taxation Office
  category: government
  group: au-government
  everyday: [ATO]
  domains: [ato.gov.au]

- id: inland-revenue-new-zealand
  name: Inland Revenue New Zealand
  category: government
  services: [myIR]
  domains: [ird.govt.nz]

- id: nz-transport-agency
  name: NZ Transport Agency
  category: government
  names: [NZTA, Waka Kotahi]
  domains: [nzta.govt.nz]

- id: singapore-police-force
  name: Singapore Police Force
  category: government
  domains: [police.gov.sg, spf.gov.sg]

- id: singpass
  name: Singpass
  category: government
  domains: [singpass.gov.sg]

- id: inland-revenue-authority-of-singapore
  name: Inland Revenue Authority of Singapore
  category: government
  domains: [iras.gov.sg]

- id: south-african-revenue-service
  name: South African Revenue Service
  category: government
  names: [SARS eFiling]
  domains: [sars.gov.za, sarsefiling.co.za]

- id: department-of-veterans-affairs
  name: Department of Veterans Affairs
  category: government
  domains: [va.gov]

- id: fema
  name: FEMA
  category: government
  everyday: [FEMA]
  domains: [fema.gov, disasterassistance.gov]

- id: healthcare-gov
  name: HealthCare.gov
  category: government
  domains: [healthcare.gov]

- id: california-dmv
  name: California DMV
  category: government
  domains: [dmv.ca.gov]

- id: franchise-tax-board
  name: Franchise Tax Board
  category: government
  domains: [ftb.ca.gov]

- id: fincen
  name: FinCEN
  category: government
  domains: [fincen.gov]

- id: fdic
  name: FDIC
  category: government
  domains: [fdic.gov]

- id: finra
  name: FINRA
  category: government
  domains: [finra.org]

- id: nhs
  name: NHS
  category: government
  everyday: [NHS]
  domains: [www.nhs.uk, login.nhs.uk, nhsbsa.nhs.uk, england.nhs.uk]

- id: ofgem
  name: Ofgem
  category: government
  domains: [ofgem.gov.uk]

- id: student-loans-company
  name: Student Loans Company
  category: government
  group: uk-government
  domains: [slc.co.uk, www.gov.uk]

- id: bundesnetzagentur
  name: Bundesnetzagentur
  category: government
  domains: [bundesnetzagentur.de]

- id: deutsche-bundesbank
  name: Deutsche Bundesbank
  category: government
  domains: [bundesbank.de]

- id: kfw
  name: KfW
  category: government
  everyday: [KfW]
  domains: [kfw.de]

- id: bundesanzeiger
  name: Bundesanzeiger
  category: government
  domains: [bundesanzeiger.de]

- id: transparenzregister
  name: Transparenzregister
  category: government
  everyday: [Transparenzregister]
  domains: [transparenzregister.de]

- id: wirtschaftskammer-osterreich
  name: Wirtschaftskammer Österreich
  category: government
  domains: [wko.at]

- id: serafe
  name: Serafe
  category: government
  domains: [serafe.ch]

- id: rdw
  name: RDW
  category: government
  everyday: [RDW]
  domains: [rdw.nl]

- id: dienst-uitvoering-onderwijs
  name: Dienst Uitvoering Onderwijs
  category: government
  domains: [duo.nl]

- id: politie-nederland
  name: Politie Nederland
  category: government
  everyday: [Politie Nederland]
  domains: [politie.nl]

- id: mijnpensioenoverzicht
  name: Mijnpensioenoverzicht
  category: government
  domains: [mijnpensioenoverzicht.nl]

- id: federale-pensioendienst
  name: Federale Pensioendienst
  category: government
  names: [mypension.be]
  domains: [sfpd.fgov.be, mypension.be]

- id: doccle
  name: Doccle
  category: government
  domains: [doccle.be]

- id: card-stop
  name: Card Stop
  category: government
  everyday: [Card Stop]
  domains: [cardstop.be]

- id: service-public-fr
  name: Service-Public.fr
  category: government
  domains: [service-public.fr, service-public.gouv.fr]

- id: lassurance-retraite
  name: L'Assurance retraite
  category: government
  domains: [lassuranceretraite.fr]

- id: agirc-arrco
  name: Agirc-Arrco
  category: government
  domains: [agirc-arrco.fr]

- id: gendarmerie-nationale
  name: Gendarmerie nationale
  category: government
  everyday: [Gendarmerie nationale]
  domains: [gendarmerie.interieur.gouv.fr]

- id: cheque-energie
  name: Chèque énergie
  category: government
  everyday: [Chèque énergie]
  domains: [chequeenergie.gouv.fr]

- id: banque-de-france
  name: Banque de France
  category: government
  domains: [banque-france.fr]

- id: servicio-publico-de-empleo-estatal
  name: Servicio Público de Empleo Estatal
  category: government
  everyday: [SEPE]
  domains: [sepe.es, sepe.gob.es]

- id: guardia-civil
  name: Guardia Civil
  category: government
  everyday: [Guardia Civil]
  domains: [guardiacivil.es]

- id: fnmt
  name: FNMT
  category: government
  domains: [fnmt.es, fnmt.gob.es]

- id: polizia-di-stato
  name: Polizia di Stato
  category: government
  names: [Polizia Postale]
  domains: [poliziadistato.it, commissariatodips.it]

- id: guardia-di-finanza
  name: Guardia di Finanza
  category: government
  domains: [gdf.gov.it]

- id: inail
  name: INAIL
  category: government
  domains: [inail.it]

- id: ministero-della-salute
  name: Ministero della Salute
  category: government
  everyday: [Ministero della Salute]
  domains: [salute.gov.it]

- id: servico-nacional-de-saude
  name: Serviço Nacional de Saúde
  category: government
  everyday: [SNS 24]
  domains: [sns.gov.pt, sns24.gov.pt, min-saude.pt]

- id: forsakringskassan
  name: Försäkringskassan
  category: government
  domains: [forsakringskassan.se]

- id: transportstyrelsen
  name: Transportstyrelsen
  category: government
  domains: [transportstyrelsen.se]

- id: kronofogden
  name: Kronofogden
  category: government
  domains: [kronofogden.se]

- id: kivra
  name: Kivra
  category: government
  domains: [kivra.se]

- id: helsenorge
  name: Helsenorge
  category: government
  domains: [helsenorge.no]

- id: statens-vegvesen
  name: Statens vegvesen
  category: government
  domains: [vegvesen.no]

- id: digipost
  name: Digipost
  category: government
  domains: [digipost.no]

- id: borger-dk
  name: borger.dk
  category: government
  domains: [borger.dk]

- id: kela
  name: Kela
  category: government
  everyday: [Kela]
  domains: [kela.fi]

- id: omakanta
  name: OmaKanta
  category: government
  domains: [kanta.fi]

- id: traficom
  name: Traficom
  category: government
  domains: [traficom.fi]

- id: zaklad-ubezpieczen-spolecznych
  name: Zakład Ubezpieczeń Społecznych
  category: government
  domains: [zus.pl]

- id: supremo-tribunal-federal
  name: Supremo Tribunal Federal
  category: government
  domains: [stf.jus.br]

- id: superior-tribunal-de-justica
  name: Superior Tribunal de Justiça
  category: government
  domains: [stj.jus.br]

- id: ministerio-publico-federal
  name: Ministério Público Federal
  category: government
  domains: [mpf.mp.br]

- id: ministerio-da-saude
  name: Ministério da Saúde
  category: government
  group: br-government
  names: [Meu SUS Digital, Conecte SUS]
  everyday: [Ministério da Saúde]
  domains: [saude.gov.br, www.gov.br]

- id: policia-civil
  name: Polícia Civil
  category: government
  everyday: [Polícia Civil]
  domains: [policiacivil.sp.gov.br, policiacivil.mg.gov.br, policiacivil.pr.gov.br, policiacivil.rj.gov.br,
    pc.rs.gov.br]

- id: anatel
  name: Anatel
  category: government
  group: br-government
  domains: [anatel.gov.br, www.gov.br]

- id: dnit
  name: DNIT
  category: government
  group: br-government
  domains: [dnit.gov.br, www.gov.br]

- id: poupatempo
  name: Poupatempo
  category: government
  domains: [poupatempo.sp.gov.br]

- id: sebrae
  name: Sebrae
  category: government
  domains: [sebrae.com.br]

- id: anses
  name: ANSES
  category: government
  everyday: [ANSES]
  domains: [anses.gob.ar]

- id: direccion-de-impuestos-y-aduanas-nacionales
  name: Dirección de Impuestos y Aduanas Nacionales
  category: government
  everyday: [DIAN]
  domains: [dian.gov.co]

- id: fiscalia-general-de-la-nacion
  name: Fiscalía General de la Nación
  category: government
  everyday: [Fiscalía General de la Nación]
  domains: [fiscalia.gov.co]

- id: tesoreria-general-de-la-republica
  name: Tesorería General de la República
  category: government
  domains: [tgr.cl, tesoreria.cl]

- id: comisaria-virtual
  name: Comisaría Virtual
  category: government
  domains: [comisariavirtual.cl]

- id: servicio-de-rentas-internas
  name: Servicio de Rentas Internas
  category: government
  domains: [sri.gob.ec]

- id: condusef
  name: CONDUSEF
  category: government
  domains: [condusef.gob.mx]

- id: service-nsw
  name: Service NSW
  category: government
  domains: [service.nsw.gov.au]

- id: australian-securities-and-investments-commission
  name: Australian Securities and Investments Commission
  category: government
  domains: [asic.gov.au]
