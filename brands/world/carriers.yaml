# Posts and parcel carriers outside Japan. The format is described in docs/brands.md.

- id: dhl
  name: DHL
  category: carrier
  group: dhl
  names: [DHL Express, DHL Paket, DHL Parcel, Deutsche Post DHL, DHLジャパン]
  domains: [dhl.com, dhl.de, dhl.nl, dhl.co.uk, dhl.fr, dhl.it, dhl.es, dhl.co.jp, dhlparcel.nl, dhlparcel.co.uk,
    dhlparcel.es, dhlecommerce.nl, dhlecommerce.co.uk, express.dhl]

- id: fedex
  name: FedEx
  category: carrier
  names: [フェデックス, Federal Express]
  domains: [fedex.com]

- id: ups
  name: UPS
  category: carrier
  names: [United Parcel Service, UPS Express]
  services: [UPS My Choice, The UPS Store]
  everyday: [UPS]
  domains: [ups.com, theupsstore.com]
  senders: [upsemail.com]

- id: usps
  name: USPS
  category: carrier
  names: [United States Postal Service, US Postal Service]
  domains: [usps.com, usps.gov]
