packages:
  - packages/*
  - examples/*
  - bench
  - tests
