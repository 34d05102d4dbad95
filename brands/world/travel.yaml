# Airlines, hotels, rail, tolls and automobile clubs outside Japan. The format is described in docs/brands.md.

- id: uber
  name: Uber
  category: travel
  names: [ウーバー]
  services: [Uber Eats, ウーバーイーツ, Uber One]
  everyday: [Uber]
  domains: [uber.com, ubereats.com]

- id: booking
  name: Booking.com
  category: travel
  names: [ブッキングドットコム]
  domains: [booking.com]

- id: airbnb
  name: Airbnb
  category: travel
  names: [エアビーアンドビー]
  domains: [airbnb.com, airbnb.jp, airbnb.co.uk, airbnb.de, airbnb.fr, airbnb.es, airbnb.it, airbnb.nl, airbnb.ca,
    airbnb.com.au, airbnb.com.br, airbnb.mx, abnb.me]
