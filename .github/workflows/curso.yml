name: Curso

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # O livro, todos os testes, sem pular nenhum, e os linters. No Debian, o Chromium é um pacote comum.
  integracao:
    runs-on: ubuntu-latest
    container: python:3.12-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # as lições das versões anteriores vêm do histórico
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run

  # Os testes rápidos, em cada sistema.
  testar:
    strategy:
      fail-fast: false
      matrix:
        sistema: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.sistema }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python iniciar.py testar

  # O livro só lê os notebooks gravados; por isso não espera pelos testes.
  publicar:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    concurrency: livro
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.site.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python iniciar.py livro
      - uses: actions/upload-pages-artifact@v4
        with:
          path: livro
      - id: site
        uses: actions/deploy-pages@v4
