# Japanese restaurant booking and delivery services.
# The format is described in docs/brands.md.

- id: gurunavi
  name: ぐるなび
  name_en: Gurunavi
  category: food
  site: https://www.gnavi.co.jp
  names: [楽天ぐるなび]
  domains: [gnavi.co.jp, gurunavi.com]

- id: tabelog
  name: 食べログ
  name_en: Tabelog
  category: food
  group: kakaku
  domains: [tabelog.com]

- id: demae-can
  name: 出前館
  name_en: Demae-can
  category: food
  domains: [demae-can.com]
