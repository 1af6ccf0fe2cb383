NAME          feed-mix
 XU wheat     batch
 XL soymeal   protein
 XL rapemeal  fat
 XL oil       calcium
 XL lime      phosphor
 XL dicalc    energy
 UL maize     _dummy_
ENDATA
