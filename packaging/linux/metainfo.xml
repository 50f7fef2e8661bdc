<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>{identifier}</id>
  <name>Phonetic Toolkit</name>
  <summary>Spell checker for words spelled by ear</summary>
  <summary xml:lang="es">Corrector para palabras escritas de oído</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>An offline editor for English and Spanish that finds the word you meant from how it sounds.</p>
    <p xml:lang="es">Un editor sin conexión, para inglés y español, que encuentra la palabra que buscas por cómo suena.</p>
    <p>Researchers can compare phonetic algorithms on their own files and export the results as PDF reports.</p>
    <p xml:lang="es">También permite comparar algoritmos fonéticos con archivos propios y exportar informes en PDF.</p>
  </description>
  <launchable type="desktop-id">phonetic-toolkit.desktop</launchable>
  <provides>
    <binary>phonetic-gui</binary>
    <binary>phonetic</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="{version}" date="{date}"/>
  </releases>
</component>
