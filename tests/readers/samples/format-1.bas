NAME          format-1
 XU end       totaluse
 UL steelbars  _dummy_
ENDATA
