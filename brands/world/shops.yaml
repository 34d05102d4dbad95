# Shops, supermarkets and marketplaces outside Japan. The format is described in docs/brands.md.

- id: amazon
  name: Amazon
  category: shop
  group: amazon
  names: [アマゾン, Amazon.co.jp, Amazon.com, Amazon.de, Amazon Japan, アマゾンジャパン, 亚马逊]
  services: [Amazon Prime, Amazonプライム, アマゾンプライム, Prime Video, プライムビデオ, Amazon Pay, Amazon Music, Amazon Business,
    Amazon Seller Central, Kindle Unlimited]
  everyday: [Kindle]
  domains: [amazon.com, amazon.co.jp, amazon.jp, amazon.co.uk, amazon.de, amazon.fr, amazon.it, amazon.es, amazon.nl,
    amazon.se, amazon.pl, amazon.ca, amazon.com.au, amazon.com.br, amazon.com.mx, amazon.com.be, amazon.com.tr,
    amazon.in, amazon.sg, amazon.ae, amazon.sa, amazon.eg, amazon.cn, amazon.ie, amazon.co.za, amazon.at, amazon.jobs,
    amzn.to, amzn.com, amzn.eu, amzn.asia, amzn.in, a.co, primevideo.com, media-amazon.com, ssl-images-amazon.com,
    images-amazon.com, aboutamazon.com, aboutamazon.jp, amazonpay.com]

- id: ebay
  name: eBay
  category: shop
  names: [イーベイ]
  domains: [ebay.com, ebay.co.uk, ebay.de, ebay.fr, ebay.it, ebay.es, ebay.nl, ebay.be, ebay.at, ebay.ch, ebay.ie,
    ebay.pl, ebay.ca, ebay.com.au, ebay.co.jp, ebayinc.com]

- id: walmart
  name: Walmart
  category: shop
  group: walmart
  services: [Walmart Plus]
  domains: [walmart.com, walmart.ca, walmart.com.mx]

- id: costco
  name: Costco
  category: shop
  names: [コストコ, Costco Wholesale]
  domains: [costco.com, costco.co.jp, costco.ca, costco.co.uk, costco.com.au, costco.com.mx, costco.fr, costco.es,
    costco.co.kr, costco.com.tw, costcotravel.com]

- id: ikea
  name: IKEA
  category: shop
  names: [イケア]
  services: [IKEA Family]
  domains: [ikea.com, ikea.jp, ikea.de, ikea.us, ingka.com]

- id: temu
  name: Temu
  category: shop
  domains: [temu.com]
  senders: [temuemail.com]

- id: shein
  name: SHEIN
  category: shop
  names: [シーイン]
  domains: [shein.com, shein.co.uk, shein.com.mx, shein.se]
  senders: [sheinemail.com]

- id: aliexpress
  name: AliExpress
  category: shop
  group: alibaba
  names: [アリエクスプレス]
  domains: [aliexpress.com, aliexpress.us, aliexpress.ru]
