# Thresholds of the resource fingerprint. Override any key under `inspect: fingerprint:` in config.yaml.

few_images: 2          # filter 1 (th1): a page with this many images or fewer is not compared
frequent_visits: 10    # filter 2 (th2): nor is a host seen this often in ordinary browsing ...
history_days: 30       # ... within this many days
small_images: 1000     # filter 3 (th3): statistic 1 needs at least this many bytes of images
phishing_ratio: 10     # condition P: statistics 2 and 3 must be over this many times as common on phishing sites

near_similarity: 0.7       # share of requests, and of image sizes, in common
near_shared_images: 3      # fewest image sizes in common
near_smallest_image: 200   # bytes; spacers and tracking pixels are alike everywhere
near_size_tolerance: 8     # bytes by which two images may differ and count as one

# Signs of a parked, suspended or blocked page.
placeholder_hosts: [sedoparking.com, parkingcrew.net, bodis.com, parklogic.com, hugedomains.com, afternic.com]
placeholder_paths:
  - /cgi-sys/suspendedpage.cgi
  - /cgi-sys/defaultwebpage.cgi
  - /cdn-cgi/styles/cf.errors.css
  - /parking-lander/
  - /adsense/domains/caf.js
placeholder_phrases:
  - domain is for sale
  - domain may be for sale
  - buy this domain
  - domain is parked
  - domain has expired
  - domain name has expired
  - this account has been suspended
  - website has been suspended
  - site has been suspended
  - site has been blocked
  - web page blocked
  - suspected phishing
  - deceptive site ahead
  - welcome to nginx
  - default web site page
  - ドメインは売り出し中
  - このドメインを購入
  - ドメインの有効期限が切れ
  - ドメインは有効期限が切れ
  - このドメインはお名前.comで取得されています
  - サイトは閉鎖されました
  - サイトへのアクセスを遮断
  - サイトはブロックされ
  - ページはブロックされ
