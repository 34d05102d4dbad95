# Cards, payment services and brokers outside Japan. The format is described in docs/brands.md.

- id: paypal
  name: PayPal
  category: payment
  group: paypal
  names: [ペイパル]
  domains: [paypal.com, paypal.me, paypal.de, paypal.co.uk, paypal.fr, paypal.it, paypal.es, paypal.nl, paypal.ca,
    paypal.com.au, paypal.com.br, paypal.jp, paypalobjects.com, paypal-communication.com, paypal-community.com, py.pl]

- id: visa
  name: Visa
  category: card
  names: [VISAカード, ビザカード, Visa Japan, ビザ・ワールドワイド]
  services: [Visa Secure, Verified by Visa, VISA認証サービス, Vai de Visa]
  everyday: [Visa]
  domains: [visa.com, visa.co.jp, visa.co.uk, visa.de, visa.fr, visa.es, visa.ca, visa.com.br, visa.com.mx,
    visa.com.au, visaeurope.com, vaidevisa.com.br]

- id: mastercard
  name: Mastercard
  category: card
  names: [マスターカード]
  services: [Mastercard Surpreenda]
  domains: [mastercard.com, mastercard.co.jp, mastercard.us, mastercard.co.uk, mastercard.de, mastercard.fr,
    mastercard.ca, mastercard.com.br, mastercard.com.au, priceless.com]

- id: amex
  name: American Express
  category: card
  names: [Amex, アメックス, アメリカン・エキスプレス, アメリカンエクスプレス]
  domains: [americanexpress.com, americanexpress.co.jp, americanexpress.co.uk, americanexpress.de, americanexpress.ca,
    americanexpress.com.au, aexp.com, amex.co, amextravel.com]
