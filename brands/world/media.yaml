# Streaming, media and games outside Japan. The format is described in docs/brands.md.

- id: netflix
  name: Netflix
  category: media
  names: [ネットフリックス]
  domains: [netflix.com, nflxext.com]

- id: spotify
  name: Spotify
  category: media
  names: [スポティファイ]
  domains: [spotify.com]
  senders: [spotifymail.com]

- id: youtube
  name: YouTube
  category: media
  group: google
  names: [ユーチューブ]
  services: [YouTube Premium]
  domains: [youtube.com, youtu.be]

- id: disney
  name: Disney
  category: media
  group: disney
  names: [Disney Plus, ディズニープラス, Walt Disney Company]
  services: [MyDisney]
  everyday: [Disney, ディズニー]
  domains: [disneyplus.com, disney.com, disney.co.jp, disney.co.uk, disney.de, disney.fr, mydisney.com,
    disneyaccount.com, disneystore.com, disney.go.com, disneyworld.disney.go.com]

- id: steam
  name: Steam
  category: game
  names: [Steam Community, Steam Support, Valve Corporation]
  services: [Steam Guard]
  everyday: [Steam, スチーム]
  domains: [steampowered.com, steamcommunity.com, valvesoftware.com]
