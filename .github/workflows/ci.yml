name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    services:
      postgres:
        image: postgres:16
        env: { POSTGRES_DB: test, POSTGRES_HOST_AUTH_METHOD: trust }
        ports: ["5432:5432"]
      mariadb:
        image: mariadb:11
        env: { MARIADB_DATABASE: test, MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: "1" }
        ports: ["3306:3306"]
      mysql:
        image: mysql:8.4
        env: { MYSQL_DATABASE: test, MYSQL_ALLOW_EMPTY_PASSWORD: "1" }
        ports: ["33068:3306"]
    env:
      PREFMT_MYSQL8_URL: mysql://root@127.0.0.1:33068/test
      PREFMT_POSTGRES_URL: postgres://postgres@127.0.0.1:5432/test
      PREFMT_MYSQL_URL: mysql://root@127.0.0.1:3306/test
      PREFMT_CHROMIUM: /usr/bin/google-chrome
    steps:
      # The tests of earlier releases come from their commits.
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm test
        if: runner.os != 'Windows'
      # The tests of the docs and of the command's pipes need a POSIX system.
      - run: npm test -- -- behaviour/ plugin/ package/exports package/released package/types command/check command/types
        if: runner.os == 'Windows'
        shell: bash
