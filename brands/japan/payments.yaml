# Japanese payment services and point schemes.
# The format is described in docs/brands.md.

- id: paypay
  name: PayPay
  category: payment
  group: ly
  site: https://www.paypay.ne.jp
  names: [ペイペイ]
  services: [PayPayポイント, PayPayマネー]
  domains: [paypay.ne.jp, paypay-corp.co.jp]
