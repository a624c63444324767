name: CI

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The last one listed builds.
          java-version: |
            25
            17
          cache: maven
      - run: .ci/run
      - run: consumer-test/run "$JAVA_HOME_17_X64" "$JAVA_HOME_25_X64"
