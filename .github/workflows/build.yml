name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A bundle needs at least the glibc that it was built with. An image keeps an old one; a runner is retired.
          - { runner: ubuntu-latest, system: linux, image: "ubuntu:22.04" }
          - { runner: windows-latest, system: windows }
          - { runner: macos-latest, system: macos }
          - { runner: macos-15-intel, system: macos }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.image }}
    timeout-minutes: 45
    env:
      SYSTEM: ${{ matrix.system }}
      PYTHONUTF8: "1"
      SIGN_WINDOWS: ${{ matrix.system == 'windows' && secrets.WINDOWS_CERTIFICATE != '' }}
      SIGN_MACOS: ${{ matrix.system == 'macos' && secrets.MACOS_CERTIFICATE != '' }}
    steps:
      - name: Give the image what the actions and their Python need
        if: matrix.system == 'linux'
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update -qq
          apt-get install -qq -y --no-install-recommends ca-certificates git libsqlite3-0 libffi8 libssl3 libexpat1
          # The runner lends its own tool cache, whose Python needs the runner's newer glibc.
          # Given an empty one, setup-python fetches the build for this image.
          mkdir /opt/tools
          echo AGENT_TOOLSDIRECTORY=/opt/tools >> "$GITHUB_ENV"
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Let that Python start without LD_LIBRARY_PATH, as some tests start it
        if: matrix.system == 'linux'
        run: |
          echo "$pythonLocation/lib" > /etc/ld.so.conf.d/python.conf
          ldconfig
          env -i "$pythonLocation/bin/python" -c "import bz2, ctypes, lzma, sqlite3, ssl"

      - name: Install the Linux packages
        if: matrix.system == 'linux'
        run: packaging/linux/install-build-packages
      - name: Install NSIS
        if: matrix.system == 'windows'
        run: choco install nsis --no-progress
      - run: python -m pip install -e ".[test,lint,package]"

      - name: Lint
        if: matrix.system == 'linux'
        run: ruff check . && ruff format --check . && mypy && lint-imports
      - name: Test
        run: python -m pytest

      - name: Unpack the Windows certificate
        if: env.SIGN_WINDOWS == 'true'
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
        run: |
          base64 --decode <<< "$CERTIFICATE" > "$RUNNER_TEMP/signing.pfx"
          echo "WINDOWS_CERTIFICATE_FILE=$RUNNER_TEMP/signing.pfx" >> "$GITHUB_ENV"
      - name: Put the macOS certificate in a keychain
        if: env.SIGN_MACOS == 'true'
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
        run: |
          keychain="$RUNNER_TEMP/signing.keychain-db"
          base64 --decode <<< "$CERTIFICATE" > "$RUNNER_TEMP/signing.p12"
          security create-keychain -p "$PASSWORD" "$keychain"
          security set-keychain-settings -lut 21600 "$keychain"
          security unlock-keychain -p "$PASSWORD" "$keychain"
          security import "$RUNNER_TEMP/signing.p12" -k "$keychain" -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$PASSWORD" "$keychain"
          security list-keychains -d user -s "$keychain"

      - name: Build
        env:
          WINDOWS_CERTIFICATE_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
          MACOS_SIGNING_IDENTITY: ${{ secrets.MACOS_SIGNING_IDENTITY }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
        run: python packaging/build.py "$SYSTEM"

      - name: Install and try the .deb
        if: matrix.system == 'linux'
        run: |
          apt-get install -y ./dist/*.deb
          xvfb-run -a python packaging/smoke.py /opt/phonetic-toolkit
      - name: Install and try the Windows installer
        if: matrix.system == 'windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item dist/*.exe).FullName /S -Wait
          python packaging/smoke.py "$env:LOCALAPPDATA/Programs/Phonetic Toolkit"
      - name: Mount and try the .dmg
        if: matrix.system == 'macos'
        run: |
          hdiutil attach dist/*.dmg -mountpoint "$RUNNER_TEMP/image"
          python packaging/smoke.py "$RUNNER_TEMP/image/Phonetic Toolkit.app/Contents/MacOS"

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.runner }}
          path: dist/*
          if-no-files-found: error

  release:
    # One system's failure leaves out only that system's installer.
    if: ${{ !cancelled() && startsWith(github.ref, 'refs/tags/v') }}
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - name: Attach the installers to the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          ls dist/*
          gh release view "$GITHUB_REF_NAME" > /dev/null || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/* --clobber
