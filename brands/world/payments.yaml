# Cards, payment services and brokers outside Japan. The format is described in docs/brands.md.

- id: paypal
  name: PayPal
  category: payment
  group: paypal
  site: https://www.paypal.com/
  site_ja: https://www.paypal.com/jp/home
  names: [ペイパル]
  domains: [paypal.com, paypal.de, paypal.co.uk, paypal.fr, paypal.it, paypal.es, paypal.nl, paypal.ca, paypal.com.au,
    paypal.com.br, paypalobjects.com, paypal-communication.com, paypal-community.com, py.pl, xoom.com]

- id: visa
  name: Visa
  category: card
  site: https://www.visa.com/
  site_ja: https://www.visa.co.jp/
  names: [VISAカード, ビザカード, Visa Japan, ビザ・ワールドワイド]
  services: [Visa Secure, Verified by Visa, VISA認証サービス, Vai de Visa]
  everyday: [Visa]
  domains: [visa.com, visa.co.jp, visa.co.uk, visa.de, visa.fr, visa.es, visa.ca, visa.com.br, visa.com.mx,
    visa.com.au, visaeurope.com, vaidevisa.com.br]

- id: mastercard
  name: Mastercard
  category: card
  site: https://www.mastercard.com/
  site_ja: https://www.mastercard.co.jp/
  names: [マスターカード]
  services: [Mastercard Surpreenda]
  domains: [mastercard.com, mastercard.co.jp, mastercard.us, mastercard.co.uk, mastercard.de, mastercard.ca,
    mastercard.com.br, mastercard.com.au, priceless.com]

- id: amex
  name: American Express
  category: card
  site: https://www.americanexpress.com/
  site_ja: https://www.americanexpress.com/ja-jp/
  names: [Amex, アメックス, アメリカン・エキスプレス, アメリカンエクスプレス]
  domains: [americanexpress.com, americanexpress.co.uk, americanexpress.de, americanexpress.com.au, aexp.com,
    amextravel.com]

- id: discover-card
  name: Discover Card
  category: card
  names: [Discover Bank]
  domains: [discover.com, discovercard.com]

- id: ics-cards
  name: International Card Services
  category: card
  names: [ICS Cards]
  domains: [icscards.nl]

- id: nexi
  name: Nexi
  category: card
  names: [CartaSi]
  domains: [nexi.it]

- id: viseca
  name: Viseca
  category: card
  domains: [viseca.ch]

- id: swisscard
  name: Swisscard
  category: card
  domains: [swisscard.ch]

- id: elo
  name: Cartão Elo
  category: card
  domains: [elo.com.br]

- id: venmo
  name: Venmo
  category: payment
  group: paypal
  domains: [venmo.com]

- id: zelle
  name: Zelle
  category: payment
  names: [Zelle Pay]
  everyday: [Zelle]
  domains: [zelle.com, zellepay.com]

- id: cash-app
  name: Cash App
  category: payment
  group: block
  domains: [cash.app]

- id: square
  name: Square
  category: payment
  group: block
  site_ja: https://squareup.com/jp/ja
  names: [Squareup]
  everyday: [Square]
  domains: [squareup.com, square.com]

- id: stripe
  name: Stripe
  category: payment
  site_ja: https://stripe.com/jp
  names: [Stripe Payments]
  everyday: [Stripe]
  domains: [stripe.com]

- id: wise
  name: Wise
  category: payment
  site_ja: https://wise.com/jp/
  names: [TransferWise, Wise Payments]
  everyday: [Wise]
  domains: [wise.com, transferwise.com]

- id: western-union
  name: Western Union
  category: payment
  names: [ウエスタンユニオン]
  domains: [westernunion.com, wu.com]

- id: moneygram
  name: MoneyGram
  category: payment
  domains: [moneygram.com]

- id: remitly
  name: Remitly
  category: payment
  domains: [remitly.com]

- id: payoneer
  name: Payoneer
  category: payment
  names: [ペイオニア]
  domains: [payoneer.com]

- id: skrill
  name: Skrill
  category: payment
  domains: [skrill.com]

- id: neteller
  name: Neteller
  category: payment
  domains: [neteller.com]

- id: paysafecard
  name: paysafecard
  category: payment
  domains: [paysafecard.com]

- id: klarna
  name: Klarna
  category: payment
  domains: [klarna.com]

- id: afterpay
  name: Afterpay
  category: payment
  domains: [afterpay.com]

- id: sumup
  name: SumUp Payments
  category: payment
  everyday: [SumUp]
  domains: [sumup.com]

- id: adyen
  name: Adyen
  category: payment
  domains: [adyen.com]

- id: interac
  name: Interac
  category: payment
  services: [Interac e-Transfer]
  domains: [interac.ca]

- id: twint
  name: TWINT
  category: payment
  domains: [twint.ch]

- id: vipps
  name: Vipps
  category: payment
  names: [MobilePay]
  everyday: [Vipps]
  domains: [vipps.no, vippsmobilepay.com, mobilepay.dk, mobilepay.fi]

- id: bizum
  name: Bizum
  category: payment
  domains: [bizum.com]

- id: mb-way
  name: MB WAY
  category: payment
  domains: [mbway.pt]

- id: mooney
  name: Mooney Servizi
  category: payment
  everyday: [Mooney]
  domains: [mooney.it]

- id: webmoney-transfer
  name: WebMoney Transfer
  category: payment
  domains: [webmoney.com, wmtransfer.com, webmoney.ru]

- id: alipay
  name: Alipay
  category: payment
  names: [支付宝, アリペイ]
  domains: [alipay.com]

- id: gcash
  name: GCash
  category: payment
  domains: [gcash.com]

- id: paytm
  name: Paytm
  category: payment
  domains: [paytm.com]

- id: mercado-pago
  name: Mercado Pago
  category: payment
  group: mercado-libre
  domains: [mercadopago.com, mercadopago.com.br, mercadopago.com.mx, mercadopago.com.ar, mercadopago.cl,
    mercadopago.com.co]

- id: pagbank
  name: PagBank
  category: payment
  names: [PagSeguro]
  domains: [pagbank.com.br, pagseguro.com.br, pagseguro.uol.com.br]

- id: picpay
  name: PicPay
  category: payment
  domains: [picpay.com]

- id: robinhood
  name: Robinhood Markets
  category: broker
  names: [Robinhood Crypto, Robinhood Securities]
  everyday: [Robinhood]
  domains: [robinhood.com]

- id: charles-schwab
  name: Charles Schwab
  category: broker
  everyday: [Schwab]
  domains: [schwab.com]

- id: fidelity
  name: Fidelity Investments
  category: broker
  everyday: [Fidelity]
  domains: [fidelity.com, fidelity.co.uk]

- id: vanguard
  name: Vanguard Group
  category: broker
  everyday: [Vanguard]
  domains: [vanguard.com, vanguardinvestor.co.uk]

- id: morgan-stanley
  name: Morgan Stanley
  category: broker
  group: morgan-stanley
  domains: [morganstanley.com, ms.com]

- id: etrade
  name: E*TRADE
  category: broker
  group: morgan-stanley
  names: [E*TRADE Securities]
  everyday: [E*TRADE]
  domains: [etrade.com]

- id: interactive-brokers
  name: Interactive Brokers
  category: broker
  site_ja: https://www.interactivebrokers.co.jp/
  names: [IBKR]
  domains: [interactivebrokers.com, interactivebrokers.co.uk, interactivebrokers.co.jp, interactivebrokers.ie,
    ibkr.com]

- id: etoro
  name: eToro
  category: broker
  domains: [etoro.com]

- id: trade-republic
  name: Trade Republic
  category: broker
  domains: [traderepublic.com]

- id: degiro
  name: DEGIRO
  category: broker
  domains: [degiro.com, degiro.nl, degiro.de, degiro.fr, degiro.es, degiro.it]

- id: flatex
  name: flatex
  category: broker
  domains: [flatex.de, flatex.at]

- id: scalable-capital
  name: Scalable Capital
  category: broker
  domains: [scalable.capital]

- id: wealthsimple
  name: Wealthsimple
  category: broker
  domains: [wealthsimple.com]

- id: xp-investimentos
  name: XP Investimentos
  category: broker
  domains: [xpi.com.br]

- id: nequi
  name: Nequi
  category: payment
  group: bancolombia
  domains: [nequi.com.co, nequi.com]

- id: daviplata
  name: Daviplata
  category: payment
  group: davivienda
  domains: [daviplata.com, davivienda.com]

- id: yape
  name: Yape
  category: payment
  group: banco-de-credito-del-peru
  everyday: [Yape]
  domains: [yape.com.pe]

- id: uala
  name: Ualá
  category: payment
  domains: [uala.com.ar, uala.mx]

- id: infinitepay
  name: InfinitePay
  category: payment
  domains: [infinitepay.io]

- id: getnet
  name: Getnet
  category: payment
  domains: [getnet.com.br]

- id: affirm
  name: Affirm
  category: payment
  everyday: [Affirm]
  domains: [affirm.com]

- id: green-dot
  name: Green Dot
  category: payment
  everyday: [Green Dot]
  domains: [greendot.com]

- id: netspend
  name: Netspend
  category: payment
  domains: [netspend.com]

- id: worldremit
  name: WorldRemit
  category: payment
  domains: [worldremit.com]

- id: tikkie
  name: Tikkie
  category: payment
  group: abn-amro
  everyday: [Tikkie]
  domains: [tikkie.me]

- id: bancontact
  name: Bancontact
  category: payment
  names: [Payconiq]
  domains: [bancontact.com]

- id: satispay
  name: Satispay
  category: payment
  domains: [satispay.com]

- id: riverty
  name: Riverty
  category: payment
  domains: [riverty.com]

- id: swish
  name: Swish
  category: payment
  everyday: [Swish]
  domains: [swish.nu]

- id: edward-jones
  name: Edward Jones
  category: broker
  everyday: [Edward Jones]
  domains: [edwardjones.com]

- id: t-rowe-price
  name: T. Rowe Price
  category: broker
  domains: [troweprice.com]

- id: tiaa
  name: TIAA
  category: broker
  domains: [tiaa.org]

- id: trading-212
  name: Trading 212
  category: broker
  domains: [trading212.com]

- id: plus500
  name: Plus500
  category: broker
  domains: [plus500.com]

- id: hargreaves-lansdown
  name: Hargreaves Lansdown
  category: broker
  domains: [hl.co.uk]

- id: swissquote
  name: Swissquote
  category: broker
  domains: [swissquote.com, swissquote.ch]

- id: nordnet
  name: Nordnet
  category: broker
  domains: [nordnet.se, nordnet.no, nordnet.dk, nordnet.fi, nordnet.com]
