<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <!-- Model-translated: no forester or native speaker has checked these texts. -->
  <context>
    <name>@default</name>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Add species from field data</source>
      <translation>Baumarten aus Felddaten übernehmen</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Pairs a crew's stem map with the trees of a map, and enters their species and other columns in it.
The map then also gives cover and counts by species. Trees that the crew did not record stay unknown, and the scan's own measurements stay.</source>
      <translation>Ordnet den Stammverteilungsplan eines Aufnahmeteams den Bäumen einer Karte zu und trägt dort die Baumarten und die weiteren Spalten ein.
Die Karte gibt dann Deckungsgrad und Stammzahlen auch nach Baumart an. Bäume, die das Team nicht erfasst hat, bleiben unbekannt, und die Messwerte des Scans bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Regeneration map</source>
      <translation>Verjüngungskarte</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Found</source>
      <translation>Gefunden</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Rows without a partner</source>
      <translation>Zeilen ohne Gegenstück</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Align a scan to a stem map</source>
      <translation>Scan am Stammverteilungsplan ausrichten</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Finds the turn and shift that lay a scan's stems on the crew's stem map, from any starting position.
It refuses if there are too few trees, if the map is another plot's, or if two fits are about as good. Your scan is not changed.
To align and map in one go, give the stem map to “Map regeneration” under the advanced parameters.</source>
      <translation>Findet aus jeder Ausgangslage die Drehung und Verschiebung, welche die Stämme eines Scans auf den Stammverteilungsplan des Aufnahmeteams legen.
Bei zu wenigen Bäumen, beim Plan einer anderen Probefläche oder bei zwei etwa gleich guten Lösungen wird abgebrochen. Ihr Scan bleibt unverändert.
Um in einem Zug auszurichten und zu kartieren, geben Sie den Plan in «Verjüngung kartieren» unter den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Alignment</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>The moved points of the plot and its buffer, without colours or intensities.</source>
      <translation>Die verschobenen Punkte der Probefläche und ihres Puffers, ohne Farben und Intensitäten.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Aligned scan</source>
      <translation>Ausgerichteter Scan</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Choose a field stem map.</source>
      <translation>Wählen Sie einen Stammverteilungsplan.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compare counts with field data</source>
      <translation>Stammzahlen mit Felddaten vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compares the stems in each size class with a crew's count: bias, mean absolute error, and how often the two are close.
The map must have been made with an inventory protocol. Rows without a partner are listed.</source>
      <translation>Vergleicht die Stämme jeder Grössenklasse mit der Zählung eines Aufnahmeteams: systematischer Fehler, mittlerer absoluter Fehler, und wie oft beide nahe beieinander liegen.
Die Karte muss mit einem Aufnahmeprotokoll erstellt sein. Zeilen ohne Partner werden aufgelistet.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>With the columns plot_id, size_class and stems, or a column for each class; subplot is optional.</source>
      <translation>Mit den Spalten plot_id, size_class und stems, oder einer Spalte je Klasse; subplot ist freiwillig.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Comparison</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Counts compared</source>
      <translation>Verglichene Zählungen</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compare cover with field data</source>
      <translation>Deckungsgrad mit Felddaten vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compares the mapped cover classes with a crew's: confusion matrices, mean bias and mean absolute error.
The classes are the map's, unless you choose others. Rows without a partner are listed. For charts, give the same field table to “Create report”.</source>
      <translation>Vergleicht die kartierten Deckungsgradklassen mit denen eines Aufnahmeteams: Konfusionsmatrizen, mittlere Verzerrung und mittlerer absoluter Fehler.
Es gelten die Klassen der Karte, sofern Sie keine anderen wählen. Zeilen ohne Gegenstück werden aufgelistet. Für Diagramme übergeben Sie dieselbe Feldtabelle an «Bericht erstellen».</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Established</source>
      <translation>Gesichert</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Unestablished</source>
      <translation>Ungesichert</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Compare stems with field data</source>
      <translation>Stämme mit Felddaten vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Matches the stems one to one with a field stem map: found, omitted and false stems, and DBH errors.
If the crew recorded only larger trees, or only those in a circle, set their limits here.</source>
      <translation>Ordnet die Stämme eins zu eins einem Stammverteilungsplan zu: gefundene, übersehene und falsch erkannte Stämme sowie BHD-Fehler.
Hat das Aufnahmeteam nur stärkere Bäume oder nur jene in einem Probekreis erfasst, geben Sie hier diese Grenzen an.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Mapping</source>
      <translation>Kartierung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Stages</source>
      <translation>Einzelschritte</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Reports and field checks</source>
      <translation>Berichte und Feldkontrollen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Getting started</source>
      <translation>Einstieg</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>In QGIS, run “Install missing packages” and tick it under “Also install”.</source>
      <translation>Führen Sie in QGIS «Fehlende Pakete installieren» aus und kreuzen Sie das Paket unter «Zusätzlich installieren» an.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or map a smaller plot.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus. Schliessen Sie andere Programme oder kartieren Sie eine kleinere Probefläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Field stem map to align to</source>
      <translation>Stammverteilungsplan zum Ausrichten</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>The scan is turned and shifted until its stems lie on these, wherever it lay before. A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>Der Scan wird gedreht und verschoben, bis seine Stämme auf diesen liegen, wo immer er vorher lag. Eine Zeile je Baum: x und y oder plot_id, azimuth und distance; dazu dbh_cm, wo gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>CRS of the field coordinates</source>
      <translation>KBS der Feldkoordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Left empty, it is that of the plots.</source>
      <translation>Ohne Angabe gilt das der Probeflächen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Centre points or outlines, in any CRS. Left empty, the plot is the scan's whole extent.</source>
      <translation>Zentren oder Umrisse, in beliebigem KBS. Ohne Angabe gilt die ganze Ausdehnung des Scans als Probefläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plots</source>
      <translation>Probeflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot id field</source>
      <translation>Feld mit der Probeflächen-ID</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Left empty, a field such as plot_id or id is used.</source>
      <translation>Ohne Angabe wird ein Feld wie plot_id oder id verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot size field</source>
      <translation>Feld mit der Probeflächengrösse</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own size, in metres.</source>
      <translation>Die Grösse der einzelnen Probefläche, in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot rotation field</source>
      <translation>Feld mit der Probeflächendrehung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own rotation, in degrees.</source>
      <translation>Die Drehung der einzelnen Probefläche, in Grad.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Stems</source>
      <translation>Stämme</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>The stems of the stage before, with your edits, or a field stem map with tree_id and dbh_cm.</source>
      <translation>Die Stämme des vorigen Schritts mit Ihren Änderungen, oder ein Stammverteilungsplan mit tree_id und dbh_cm.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>{path} cannot be opened as a layer. Check the file's name and format.</source>
      <translation>{path} lässt sich nicht als Layer öffnen. Prüfen Sie Name und Format der Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Manual (in English)</source>
      <translation>Handbuch (englisch)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Tutorial (in English)</source>
      <translation>Einführung (englisch)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/map_group.py" />
      <source>Plot centres</source>
      <translation>Probeflächenzentren</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>The layer “{name}” has unsaved edits. Save them first.</source>
      <translation>Der Layer «{name}» hat ungespeicherte Änderungen. Speichern Sie diese zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>Your edits in the layer “{name}” were saved.</source>
      <translation>Ihre Änderungen im Layer «{name}» wurden gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Counting</source>
      <translation>Zählung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Plot</source>
      <translation>Probefläche</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Scan</source>
      <translation>Scan</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Point cloud</source>
      <translation>Punktwolke</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>DBH</source>
      <translation>BHD</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Crowns</source>
      <translation>Kronen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Forms</source>
      <translation>Formen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Juvenile stems</source>
      <translation>Jungwuchsstämmchen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Run</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Protocols</source>
      <translation>Aufnahmeprotokolle</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Own protocol</source>
      <translation>Eigenes Aufnahmeprotokoll</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>In place of a preset. “Create plots” can write a copy of one for you to change.</source>
      <translation>Anstelle einer Voreinstellung. «Probeflächen anlegen» kann eine Kopie davon schreiben, die Sie ändern können.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Choose either an inventory protocol from the list or your own, not both.</source>
      <translation>Wählen Sie entweder ein Aufnahmeprotokoll aus der Liste oder Ihr eigenes, nicht beides.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The GeoPackage of a run, or any one of its layers.</source>
      <translation>Das GeoPackage eines Laufs oder einer seiner Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>With the columns plot_id, quadrant, established and unestablished: classes, or labels such as 6–15 %.</source>
      <translation>Mit den Spalten plot_id, quadrant, established und unestablished: Klassen oder Bezeichnungen wie 6–15 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field table</source>
      <translation>Feldtabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>Eine Zeile je Baum: x und y, oder plot_id, azimuth und distance; dazu dbh_cm, wo gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field stem map</source>
      <translation>Stammverteilungsplan</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The comparison's tables, on a page for the results viewer.</source>
      <translation>Die Tabellen des Vergleichs, als Seite für die Ergebnisanzeige.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Summary</source>
      <translation>Zusammenfassung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Add the layers to the project</source>
      <translation>Layer zum Projekt hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Untick this for a step in the middle of a model.</source>
      <translation>Für einen Schritt mitten in einem Modell ausschalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>A GeoPackage. Layers of your own in an existing one are kept.</source>
      <translation>Ein GeoPackage. Besteht es schon, bleiben Ihre eigenen Layer darin erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Also count juvenile stems</source>
      <translation>Auch Jungwuchsstämmchen zählen</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Adds the dense patches and the thin stems in them.</source>
      <translation>Ergänzt die dichten Verjüngungshorste und die dünnen Stämmchen darin.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>One page with the map, the figures and the warnings.</source>
      <translation>Eine Seite mit der Karte, den Kennzahlen und den Warnungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Number of stems</source>
      <translation>Stammzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Plot {plot_id}: {established_pct:.1f} % established and {unestablished_pct:.1f} % unestablished regeneration.</source>
      <translation>Probefläche {plot_id}: {established_pct:.1f} % gesicherte und {unestablished_pct:.1f} % ungesicherte Verjüngung.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Scans</source>
      <translation>Scans</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>A terrestrial or mobile laser scan: LAS, LAZ, E57, PLY, PTX, PCD or text.</source>
      <translation>Ein terrestrischer oder mobiler Laserscan: LAS, LAZ, E57, PLY, PTX, PCD oder Text.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Loaded scans</source>
      <translation>Geladene Scans</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Point cloud layers of the project. Their files are read as they are.</source>
      <translation>Punktwolkenlayer des Projekts. Ihre Dateien werden unverändert gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>More scans</source>
      <translation>Weitere Scans</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Further scans of the same plot, registered in the same coordinates. All are merged.</source>
      <translation>Weitere Scans derselben Probefläche, in denselben Koordinaten registriert. Alle werden zusammengeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Choose a scan.</source>
      <translation>Wählen Sie einen Scan.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is the protocol's, or else: {value}.</source>
      <translation>Wenn leer, gilt der Wert des Aufnahmeprotokolls, sonst: {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is that of the point cloud.</source>
      <translation>Ohne Angabe gilt die der Punktwolke.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Preset</source>
      <translation>Voreinstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>refined is the more accurate. published follows the papers' steps and values.</source>
      <translation>refined ist genauer. published folgt den Schritten und Werten der Publikationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>{setting}, if not as in the preset</source>
      <translation>{setting}, falls anders als in der Voreinstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>QGIS does not know the CRS “{crs}”.</source>
      <translation>QGIS kennt das KBS «{crs}» nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Warnings: {count}. Read them before you use the figures.</source>
      <translation>Warnungen: {count}. Lesen Sie diese, bevor Sie die Zahlen verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Show all</source>
      <translation>Alle zeigen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Compare two surveys</source>
      <translation>Zwei Aufnahmen vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Shows what changed between two maps or inventories of the same plots: growth, new and lost trees, cover and counts.
The newer survey is first laid on the older by their common stems. A tree counts as new or lost only where the other scan saw its place empty; otherwise it is hidden.
Scan in the same season and map with the same settings, and read any warnings.</source>
      <translation>Zeigt, was sich zwischen zwei Karten oder Inventuren derselben Probeflächen verändert hat: Zuwachs, neue und ausgefallene Bäume, Deckungsgrad und Stammzahlen.
Die neuere Aufnahme wird zuerst anhand der gemeinsamen Stämme auf die ältere gelegt. Ein Baum gilt nur dort als neu oder ausgefallen, wo der andere Scan seinen Platz leer sah; sonst ist er verdeckt.
Scannen Sie zur selben Jahreszeit, kartieren Sie mit denselben Einstellungen und lesen Sie die Warnungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Older survey</source>
      <translation>Ältere Aufnahme</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Newer survey</source>
      <translation>Neuere Aufnahme</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Align on common stems</source>
      <translation>An gemeinsamen Stämmen ausrichten</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Untick this only if the two maps line up to within 10 cm.</source>
      <translation>Nur abwählen, wenn die beiden Karten auf 10 cm übereinstimmen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Change map</source>
      <translation>Veränderungskarte</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Number of failed plots</source>
      <translation>Anzahl fehlgeschlagener Probeflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Create plots</source>
      <translation>Probeflächen anlegen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Draws plots, their quadrants and the NFI circles of 200 and 500 m², around centre points or on a grid.
Choose a layer of centres, or else an extent and a CRS for a grid. For a diagonal grid of 1.41 km, as in Switzerland, set the spacing to 2000 m and the row spacing to 1000 m, and tick “Staggered rows”.</source>
      <translation>Zeichnet Probeflächen, ihre Quadranten und die LFI-Probekreise von 200 und 500 m², um Zentren oder auf einem Stichprobennetz.
Wählen Sie einen Layer mit Zentren, oder Ausdehnung und KBS für ein Netz. Für ein diagonales 1,41-km-Netz wie in der Schweiz setzen Sie die Maschenweite auf 2000 m und den Reihenabstand auf 1000 m und kreuzen «Versetzte Reihen» an.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>With an inventory protocol, its subplots take the place of the circles.</source>
      <translation>Mit einem Aufnahmeprotokoll treten dessen Teilflächen an die Stelle der Kreise.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Centre points or outlines, in any CRS. Their ids are kept.</source>
      <translation>Zentren oder Umrisse, in beliebigem KBS. Ihre IDs bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid extent</source>
      <translation>Ausdehnung des Netzes</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The area that the grid covers.</source>
      <translation>Das Gebiet, welches das Stichprobennetz abdeckt.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Plots face the grid north of this CRS, so take your scans'. Left empty, it is the input's.</source>
      <translation>Die Probeflächen richten sich nach Gitternord dieses KBS; wählen Sie also das Ihrer Scans. Ohne Angabe gilt das der Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>CRS of the new plots</source>
      <translation>KBS der neuen Probeflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid spacing (m)</source>
      <translation>Maschenweite (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Between neighbours in a row.</source>
      <translation>Zwischen Nachbarn in einer Reihe.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Row spacing (m)</source>
      <translation>Reihenabstand (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Left empty, it is the grid spacing.</source>
      <translation>Ohne Angabe gilt die Maschenweite.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Staggered rows</source>
      <translation>Versetzte Reihen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Shifts every other row by half the spacing.</source>
      <translation>Verschiebt jede zweite Reihe um die halbe Maschenweite.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid origin</source>
      <translation>Ursprung des Netzes</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Any one point of the grid. Left empty, it is 0, 0.</source>
      <translation>Ein beliebiger Punkt des Netzes. Ohne Angabe gilt 0, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The chosen protocol as a text file, which you can change and give as your own.</source>
      <translation>Das gewählte Aufnahmeprotokoll als Textdatei, die Sie ändern und als eigenes angeben können.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Copy of the protocol</source>
      <translation>Kopie des Aufnahmeprotokolls</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Number of plots</source>
      <translation>Anzahl Probeflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose either a layer of plots or a grid extent.</source>
      <translation>Wählen Sie entweder einen Layer mit Probeflächen oder die Ausdehnung eines Netzes.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose the inventory protocol that is to be copied.</source>
      <translation>Wählen Sie das Aufnahmeprotokoll, das kopiert werden soll.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Create report</source>
      <translation>Bericht erstellen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Writes one HTML page with the map, the cover table, DBH and height distributions, warnings and settings.
An inventory gets an overview. With a field table, the page also compares the cover with the crew's.</source>
      <translation>Schreibt eine HTML-Seite mit Karte, Deckungsgradtabelle, BHD- und Höhenverteilung, Warnungen und Einstellungen.
Eine Inventur erhält eine Übersicht. Mit einer Feldtabelle vergleicht die Seite den Deckungsgrad auch mit dem des Aufnahmeteams.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>The segmented cloud of the same run, for the side view.</source>
      <translation>Die segmentierte Punktwolke desselben Laufs, für die Seitenansicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Create sample plot</source>
      <translation>Beispielfläche erzeugen</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulates the scan of a plot on a slope, with old trees and saplings, for you to try RegenScan on.
Choose a folder and press Run. Then open “Map regeneration” with the scan sample.laz from that folder and the new layer of plot centres. The two tables in the folder hold the truth, as a crew would record it.</source>
      <translation>Simuliert den Scan einer Probefläche am Hang, mit Altbäumen und Jungwuchs, zum Ausprobieren von RegenScan.
Wählen Sie einen Ordner und starten Sie. Öffnen Sie dann «Verjüngung kartieren» mit dem Scan sample.laz aus diesem Ordner und dem neuen Layer der Probeflächenzentren. Die beiden Tabellen im Ordner enthalten die wahren Werte, wie sie ein Aufnahmeteam erfassen würde.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Each number gives another forest.</source>
      <translation>Jede Zahl ergibt einen anderen Wald.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Plot size</source>
      <translation>Probeflächengrösse</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>The side of the square plot.</source>
      <translation>Die Seitenlänge der quadratischen Probefläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Also simulate a second visit</source>
      <translation>Auch eine Folgeaufnahme simulieren</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Adds sample_later.laz: the plot five years on, a little out of place.</source>
      <translation>Fügt sample_later.laz hinzu: die Probefläche fünf Jahre später, etwas versetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Where the sample's files go.</source>
      <translation>Hier werden die Dateien des Beispiels abgelegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Scan of the second visit</source>
      <translation>Scan der Folgeaufnahme</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulating a plot</source>
      <translation>Probefläche wird simuliert</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Now run “Map regeneration” on the scan {path}</source>
      <translation>Starten Sie nun «Verjüngung kartieren» mit dem Scan {path}</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>2. Detect stems</source>
      <translation>2. Stämme erkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Finds the stems in a prepared cloud, and the trees that are too short or too bushy to show one.
You can add, move and delete points in the new layer before you go on. It includes the stems in the buffer, because their crowns may reach into the plot.</source>
      <translation>Findet die Stämme in einer aufbereiteten Punktwolke, und die Bäume, die zu klein oder zu buschig sind, um einen Stamm zu zeigen.
Im neuen Layer können Sie Punkte hinzufügen, verschieben und löschen, bevor Sie fortfahren. Er enthält auch die Stämme im Puffer, weil ihre Kronen in die Probefläche ragen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The cloud from “1. Prepare cloud”.</source>
      <translation>Die Punktwolke aus «1. Punktwolke aufbereiten».</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Cloud with stems</source>
      <translation>Punktwolke mit Stämmen</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The input of the next stage.</source>
      <translation>Die Eingabe des nächsten Schritts.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>5. Estimate cover</source>
      <translation>5. Deckungsgrad schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Classes the trees as mature, established or unestablished, and maps the cover of each quadrant.
After typing in a DBH, run only this stage again. After adding, moving or deleting a stem, run “4. Segment trees” first.</source>
      <translation>Teilt die Bäume in Altbestand, gesicherte und ungesicherte Verjüngung ein und kartiert den Deckungsgrad jedes Quadranten.
Nach der Eingabe eines BHD genügt es, diesen Schritt zu wiederholen. Nach dem Hinzufügen, Verschieben oder Löschen eines Stamms führen Sie zuerst «4. Bäume segmentieren» aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>The cloud from “4. Segment trees”.</source>
      <translation>Die Punktwolke aus «4. Bäume segmentieren».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Left empty, the plots are those that the cloud was prepared for, in their own size.</source>
      <translation>Ohne Angabe gelten die Probeflächen, für welche die Punktwolke aufbereitet wurde, in ihrer eigenen Grösse.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>3. Estimate DBH</source>
      <translation>3. BHD schätzen</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Measures each stem's diameter at breast height, and says how and how well it was measured.
A value that you type into dbh_cm counts as a field DBH and is kept.</source>
      <translation>Misst den Brusthöhendurchmesser jedes Stamms und gibt an, wie und wie gut er gemessen wurde.
Ein Wert, den Sie in dbh_cm eintragen, gilt als im Feld gemessener BHD und bleibt erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>The cloud from “2. Detect stems”.</source>
      <translation>Die Punktwolke aus «2. Stämme erkennen».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Stems with DBH</source>
      <translation>Stämme mit BHD</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Export single trees</source>
      <translation>Einzelbäume exportieren</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Writes a point cloud for each tree of a map, and a table that lists them.
The scan is read again, so each tree has all its points. Your corrections to the map count.</source>
      <translation>Schreibt für jeden Baum einer Karte eine Punktwolke, dazu eine Tabelle, die sie aufführt.
Der Scan wird neu gelesen, sodass jeder Baum alle seine Punkte hat. Ihre Korrekturen an der Karte gelten.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Mature</source>
      <translation>Altbestand</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these classes</source>
      <translation>Nur diese Klassen</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Left empty, all are exported.</source>
      <translation>Bleibt das Feld leer, werden alle exportiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these trees</source>
      <translation>Nur diese Bäume</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Their numbers, such as 3, 17, 40.</source>
      <translation>Ihre Nummern, etwa 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only this plot</source>
      <translation>Nur diese Probefläche</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Folder of scans</source>
      <translation>Ordner mit Scans</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only needed if the scans have moved since the map was made.</source>
      <translation>Nur nötig, wenn die Scans seit dem Erstellen der Karte verschoben wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Where the trees' files go.</source>
      <translation>Wohin die Dateien der Bäume kommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Table of the files</source>
      <translation>Tabelle der Dateien</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>“{text}” is no list of trees. Give their numbers, such as 3, 17, 40.</source>
      <translation>«{text}» ist keine Liste von Bäumen. Geben Sie ihre Nummern an, etwa 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Import field stem map</source>
      <translation>Stammverteilungsplan importieren</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Turns a crew's table of trees into a stems layer, which can stand in for the detected stems.
Give it to “3. Estimate DBH” or “4. Segment trees”. The crew's diameters, species and other columns are kept.</source>
      <translation>Macht aus der Baumliste eines Aufnahmeteams einen Stammlayer, der die erkannten Stämme ersetzen kann.
Übergeben Sie ihn an «3. BHD schätzen» oder «4. Bäume segmentieren». Die Durchmesser, Baumarten und weiteren Spalten des Teams bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Needed where trees are recorded by azimuth and distance from the plot's centre.</source>
      <translation>Nötig, wenn die Bäume mit Azimut und Distanz vom Probeflächenzentrum eingemessen sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Field stems</source>
      <translation>Stämme der Feldaufnahme</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Install missing packages</source>
      <translation>Fehlende Pakete installieren</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Downloads the Python packages that RegenScan needs and this QGIS lacks.
Just press Run. They go into a folder of your QGIS profile, so you need no administrator's rights and no restart. QGIS's own packages, numpy and scipy among them, stay as they are.</source>
      <translation>Lädt die Python-Pakete herunter, die RegenScan braucht und die diesem QGIS fehlen.
Einfach starten. Sie kommen in einen Ordner Ihres QGIS-Profils; Sie brauchen also weder Administratorrechte noch einen Neustart. Die Pakete von QGIS selbst, darunter numpy und scipy, bleiben unverändert.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Also install</source>
      <translation>Zusätzlich installieren</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Readers for E57 and PLY scans, and Dask for running an inventory on a cluster.</source>
      <translation>Pakete zum Lesen von E57- und PLY-Scans, und Dask, um eine Inventur auf einem Cluster zu rechnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Folder of wheels</source>
      <translation>Ordner mit Wheels</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>For a computer without internet: install from the .whl files in this folder.</source>
      <translation>Für Computer ohne Internet: installiert aus den .whl-Dateien in diesem Ordner.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installed packages</source>
      <translation>Installierte Pakete</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installing {names}</source>
      <translation>Installation von {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>RegenScan is ready. To try it, run “Create sample plot”.</source>
      <translation>RegenScan ist bereit. Zum Ausprobieren führen Sie «Beispielfläche erzeugen» aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learn forms</source>
      <translation>Formen lernen</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learns your forest's shrubs, herbs and young trees from the maps that you have reviewed.
Give the small file that it writes to further runs, as “Learnt forms”. Two plots with 30 answers each are a start.
The log says how many of your answers the default and the learnt forms get wrong. If the learnt forms do no better, it says so, and the file changes nothing.</source>
      <translation>Lernt die Sträucher, Kräuter und jungen Bäume Ihres Waldes aus den Karten, die Sie geprüft haben.
Geben Sie die kleine Datei, die dabei entsteht, weiteren Läufen als «Gelernte Formen» mit. Zwei Probeflächen mit je 30 Antworten sind ein Anfang.
Das Protokoll nennt, wie viele Ihrer Antworten die Vorgabe und die gelernten Formen verfehlen. Sind die gelernten Formen nicht besser, steht es dort, und die Datei ändert nichts.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Reviewed maps</source>
      <translation>Geprüfte Karten</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>The GeoPackages of maps or inventories, or any one layer of each.</source>
      <translation>Die GeoPackages von Karten oder Inventuren, oder je einer ihrer Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learnt forms</source>
      <translation>Gelernte Formen</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>A small text file for further runs.</source>
      <translation>Eine kleine Textdatei für weitere Läufe.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Things checked</source>
      <translation>Geprüfte Objekte</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the default</source>
      <translation>Falsch nach der Vorgabe</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the learnt forms</source>
      <translation>Falsch nach den gelernten Formen</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Better than the default</source>
      <translation>Besser als die Vorgabe</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>One of the maps cannot be opened. Check the files' names.</source>
      <translation>Eine der Karten lässt sich nicht öffnen. Prüfen Sie die Dateinamen.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Map an inventory</source>
      <translation>Inventur kartieren</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Maps every plot of a layer from a folder of scans, into one GeoPackage with a summary.
A plot that fails is recorded with its reason, and the rest go on. Save the result to a file: if you run this again with the same file, only unfinished and changed plots are mapped.</source>
      <translation>Kartiert jede Probefläche eines Layers aus einem Ordner mit Scans, in ein GeoPackage mit Zusammenfassung.
Schlägt eine Probefläche fehl, wird der Grund festgehalten, und die übrigen laufen weiter. Speichern Sie das Ergebnis in einer Datei: Bei einem neuen Lauf mit derselben Datei werden nur unfertige und geänderte Probeflächen kartiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>A plot may have many scans, and a scan many plots.</source>
      <translation>Eine Probefläche kann mehrere Scans haben, und ein Scan mehrere Probeflächen.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Names each plot's scan files. Left empty, scans are matched by their extents.</source>
      <translation>Nennt die Scandateien jeder Probefläche. Ohne Angabe werden die Scans nach ihrer Ausdehnung zugeordnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Scan file field</source>
      <translation>Feld mit der Scandatei</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Stratum field</source>
      <translation>Feld mit dem Stratum</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The summary has means for each of its values.</source>
      <translation>Die Zusammenfassung enthält Mittelwerte für jeden seiner Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plots at a time</source>
      <translation>Probeflächen gleichzeitig</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Each needs its own share of memory.</source>
      <translation>Jede braucht ihren eigenen Anteil am Arbeitsspeicher.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Dask scheduler</source>
      <translation>Dask-Scheduler</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The address of a cluster whose workers see the same files.</source>
      <translation>Die Adresse eines Clusters, dessen Worker dieselben Dateien sehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plot {plot_id} failed: {reason}</source>
      <translation>Probefläche {plot_id} ist fehlgeschlagen: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Map juvenile stems</source>
      <translation>Jungwuchsstämmchen kartieren</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Outlines dense patches of regeneration and counts the thin stems in them.
The method is made for leaf-off broadleaves in dense scans. Where the scan is too coarse, or a patch is solid foliage, the patch says so and has no count.</source>
      <translation>Grenzt dichte Verjüngungshorste ab und zählt die dünnen Stämmchen darin.
Das Verfahren ist für unbelaubtes Laubholz in dichten Scans gemacht. Wo der Scan zu grob oder ein Horst dicht belaubt ist, wird dies beim Horst vermerkt, und er erhält keine Stammzahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Number of patches</source>
      <translation>Anzahl Horste</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Map regeneration</source>
      <translation>Verjüngung kartieren</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Maps the young trees in a laser scan, and their cover in each quadrant of the plot.
Choose the scan and the layer with your plot centres, and press Run. You get stems with DBH and height, crowns, and the footprints of established and unestablished regeneration.
Before you use the figures, read any warnings, and check the result with “Review map” in the menu.</source>
      <translation>Kartiert die jungen Bäume in einem Laserscan und ihren Deckungsgrad in jedem Quadranten der Probefläche.
Wählen Sie den Scan und den Layer mit Ihren Probeflächenzentren und starten Sie. Sie erhalten Stämme mit BHD und Höhe, Kronen und die Schirmflächen der gesicherten und der ungesicherten Verjüngung.
Bevor Sie die Zahlen verwenden, lesen Sie die Warnungen und prüfen Sie das Ergebnis mit «Karte prüfen» im Menü.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>The thinned scan, with each point's tree_id.</source>
      <translation>Der ausgedünnte Scan, mit der tree_id jedes Punkts.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Segmented cloud</source>
      <translation>Segmentierte Punktwolke</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>{python} has no pip. Install your system's package python3-pip, then try again.</source>
      <translation>{python} hat kein pip. Installieren Sie das Systempaket python3-pip und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>The packages could not be installed; the log says why. If you are offline or behind a proxy, run this command once you have a connection, then run this algorithm again:
{command}</source>
      <translation>Die Pakete konnten nicht installiert werden; das Protokoll nennt den Grund. Sind Sie offline oder hinter einem Proxy, führen Sie diesen Befehl aus, sobald Sie eine Verbindung haben, und starten Sie dann diesen Algorithmus erneut:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/interpreter.py" />
      <source>The Python {version} of QGIS was not found under {folder}. Install the packages with your own pip.</source>
      <translation>Das Python {version} von QGIS wurde unter {folder} nicht gefunden. Installieren Sie die Pakete mit Ihrem eigenen pip.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs these Python packages: {names}. Run its algorithm “Install missing packages”.</source>
      <translation>RegenScan braucht diese Python-Pakete: {names}. Führen Sie seinen Algorithmus «Fehlende Pakete installieren» aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs {name} {oldest} or later. Update QGIS, or update {name} {version} in {folder}.</source>
      <translation>RegenScan braucht {name} {oldest} oder neuer. Aktualisieren Sie QGIS, oder {name} {version} in {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>1. Prepare cloud</source>
      <translation>1. Punktwolke aufbereiten</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Merges the scans, clips them to the plot and its buffer, thins them, removes noise and finds the ground.
The new cloud has each point's height above ground, and carries the plot and these settings on to the later stages.</source>
      <translation>Führt die Scans zusammen, schneidet sie auf Probefläche und Puffer zu, dünnt sie aus, entfernt Rauschen und findet den Boden.
Die neue Punktwolke enthält die Höhe jedes Punkts über Boden und gibt die Probefläche und diese Einstellungen an die späteren Schritte weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Prepared cloud</source>
      <translation>Aufbereitete Punktwolke</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Terrain model</source>
      <translation>Geländemodell</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>The ground's elevation, as a GeoTIFF.</source>
      <translation>Die Geländehöhe, als GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>4. Segment trees</source>
      <translation>4. Bäume segmentieren</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Gives the cloud's points to single trees, one for each stem, and outlines their crowns.
It follows the stems layer as you have edited it. Tree ids stay, and added stems get new ones.</source>
      <translation>Teilt die Punkte der Punktwolke Einzelbäumen zu, einem je Stamm, und grenzt ihre Kronen ab.
Massgebend ist der Stammlayer, wie Sie ihn bearbeitet haben. Die Baum-IDs bleiben, hinzugefügte Stämme erhalten neue.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Stems and crowns</source>
      <translation>Stämme und Kronen</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Update map</source>
      <translation>Karte nachführen</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Brings a map up to date with your edits in it, without the scan.
In the layer Stems, add, move or delete points, or type a form, class, height, DBH or species. In Other things, change the form. Then run this: unsaved edits are saved, and cover and counts follow.
What you set is kept through later updates. Empty a cell to give it back to the scan.</source>
      <translation>Führt eine Karte mit Ihren Änderungen darin nach, ohne den Scan.
Im Layer Stämme können Sie Punkte hinzufügen, verschieben oder löschen, oder Form, Klasse, Höhe, BHD oder Baumart eingeben. Bei den übrigen Objekten ändern Sie die Form. Starten Sie dann diesen Algorithmus: Offene Änderungen werden gespeichert, Deckungsgrade und Stammzahlen folgen.
Was Sie setzen, bleibt bei späteren Nachführungen erhalten. Leeren Sie eine Zelle, damit wieder der Scan entscheidet.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Left empty, every plot that has edits is updated.</source>
      <translation>Leer gelassen, wird jede Probefläche mit Änderungen nachgeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>The map has no new edits, and is left as it is.</source>
      <translation>Die Karte hat keine neuen Änderungen und bleibt, wie sie ist.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/record.py" />
      <source>Plot {plot_id}: the scan was turned by {turn_deg:.1f}° and shifted {shift_east_m:.2f} m east and {shift_north_m:.2f} m north. {partners} of {reference_stems} stems have a partner, {rmse_m:.2f} m away (RMS).</source>
      <translation>Probefläche {plot_id}: Der Scan wurde um {turn_deg:.1f}° gedreht und {shift_east_m:.2f} m nach Osten und {shift_north_m:.2f} m nach Norden verschoben. {partners} von {reference_stems} Stämmen haben einen Partner, {rmse_m:.2f} m entfernt (RMS).</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/stem_map.py" />
      <source>x and y in {table} were taken as metres east and north of the plot's centre.</source>
      <translation>x und y in {table} wurden als Meter östlich und nördlich des Probeflächenzentrums gelesen.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only when mirrored: check that azimuths run clockwise, and that x and y are not swapped.</source>
      <translation>Sie passen nur gespiegelt: Prüfen Sie, ob die Azimute im Uhrzeigersinn laufen und x und y nicht vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in gon, not degrees: set the azimuth unit.</source>
      <translation>Sie passen nur, wenn die Azimute in Gon statt in Grad sind: Stellen Sie die Azimuteinheit ein.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in degrees, not gon: set the azimuth unit.</source>
      <translation>Sie passen nur, wenn die Azimute in Grad statt in Gon sind: Stellen Sie die Azimuteinheit ein.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>There are too few trees to tell a true fit from chance: {mapped} in the stem map, {scanned} in the scan.</source>
      <translation>Es sind zu wenige Bäume, um eine echte Übereinstimmung vom Zufall zu unterscheiden: {mapped} im Plan, {scanned} im Scan.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The fit is ambiguous, as in a planted grid: another is about as good, {turn}° and {shift} m from the best.</source>
      <translation>Die Lösung ist mehrdeutig, wie in einem Pflanzverband: Eine andere ist etwa gleich gut, {turn}° und {shift} m von der besten entfernt.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The stems do not match: the best fit pairs {paired} of {mapped}, which may be chance. They are probably of another plot.</source>
      <translation>Die Stämme passen nicht zusammen: Die beste Lösung paart {paired} von {mapped}, was Zufall sein kann. Sie gehören wohl zu einer anderen Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>{scan} cannot be aligned to the stems of {table}. {reason}</source>
      <translation>{scan} lässt sich nicht an den Stämmen von {table} ausrichten. {reason}</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>Check the plot's id, add trees and their DBH to the table, or map the scan without aligning it.</source>
      <translation>Prüfen Sie die ID der Probefläche, ergänzen Sie die Tabelle um Bäume und ihren BHD oder kartieren Sie den Scan ohne Ausrichtung.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The alignment rests on {count} stems, and the plot's edge may lie about {error} m off.</source>
      <translation>Die Ausrichtung beruht auf {count} Stämmen; der Rand der Probefläche kann etwa {error} m daneben liegen.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>{path} has no counts. Map the plots with an inventory protocol.</source>
      <translation>{path} enthält keine Zählungen. Kartieren Sie die Probeflächen mit einem Aufnahmeprotokoll.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>No row of {table} has a count from the scan to compare with. Check the plot ids, and the names of the subplots and classes in the layer counts.</source>
      <translation>Zu keiner Zeile von {table} gibt es eine Zählung aus dem Scan. Prüfen Sie die Kennungen der Probeflächen sowie die Namen der Teilflächen und Klassen im Layer counts.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>The scan counted these classes only in part, so expect it to give fewer stems: {names}.</source>
      <translation>Der Scan hat diese Klassen nur teilweise gezählt, daher sind weniger Stämme zu erwarten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the result</source>
      <translation>nicht im Ergebnis</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the field records</source>
      <translation>nicht in der Feldaufnahme</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not counted by the scan</source>
      <translation>vom Scan nicht gezählt</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>No row of {table} has a mapped quadrant to compare with. It has {field}; the result has {mapped}. Check the plot ids, the quadrants and the classes.</source>
      <translation>Zu keiner Zeile von {table} gibt es einen kartierten Quadranten zum Vergleich. Die Tabelle enthält {field}, das Ergebnis {mapped}. Prüfen Sie die Probeflächen-IDs, die Quadranten und die Klassen.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the scan ({type})</source>
      <translation>keine Klasse aus dem Scan ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the field ({type})</source>
      <translation>keine Klasse aus der Feldaufnahme ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Write one of the protocol's classes: {classes}.</source>
      <translation>Schreiben Sie eine der Klassen des Aufnahmeprotokolls: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Give the whole number of stems that were counted, not per hectare.</source>
      <translation>Geben Sie die ganze Zahl der gezählten Stämme an, nicht pro Hektare.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.</source>
      <translation>{table}: Die Zeilen {first} und {second} gelten beide für {item} der Probefläche «{plot}». Behalten Sie eine.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write Q1 to Q4, or NE, SE, SW or NW.</source>
      <translation>Schreiben Sie Q1 bis Q4, oder NE, SE, SW oder NW.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>The column “{column}” mixes labels with bare numbers, which were read as class numbers.</source>
      <translation>Die Spalte «{column}» mischt Bezeichnungen mit blossen Zahlen; diese wurden als Klassennummern gelesen.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet may have turned a label into a date. Type it again with a per cent sign, as 6–15 %.</source>
      <translation>Eine Tabellenkalkulation hat vielleicht eine Bezeichnung in ein Datum verwandelt. Geben Sie sie mit Prozentzeichen neu ein, etwa 6–15 %.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet stores 5 % as 0.05. Give the cover from 0 to 100, with “%” in the heading.</source>
      <translation>Eine Tabellenkalkulation speichert 5 % als 0.05. Geben Sie den Deckungsgrad von 0 bis 100 an, mit «%» in der Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write a class from 1 to {last}, or one of {labels}. For other classes, choose that scheme. For measured cover, put “%” in the heading.</source>
      <translation>Schreiben Sie eine Klasse von 1 bis {last} oder eine von {labels}. Für andere Klassen wählen Sie deren Einteilung. Für gemessene Deckungsgrade setzen Sie «%» in die Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} has the tree “{tree}” more than once. Each row counts as a stem.</source>
      <translation>{table} enthält den Baum «{tree}» mehrmals. Jede Zeile zählt als ein Stamm.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table}, row {row} is not one point. Give each stem a point, or remove the row.</source>
      <translation>{table}, Zeile {row} ist kein einzelner Punkt. Geben Sie jedem Stamm einen Punkt oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} does not say if its azimuths are in gon or degrees. Call the column azimuth_gon or azimuth_deg, or set the azimuth unit.</source>
      <translation>{table} gibt nicht an, ob die Azimute in Gon oder Grad sind. Nennen Sie die Spalte azimuth_gon oder azimuth_deg, oder legen Sie die Azimuteinheit fest.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>{table} gives azimuths and distances. These need the plots, and a column plot_id.</source>
      <translation>{table} enthält Azimute und Distanzen. Dafür braucht es die Probeflächen und eine Spalte plot_id.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>No stem of {table} lies in any of the plots. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>Kein Stamm aus {table} liegt in einer der Probeflächen. Prüfen Sie die Probeflächen-IDs, das KBS und die Reihenfolge von x und y.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} does not record which cover classes it uses. They were taken to be {classes}.</source>
      <translation>In {table} ist nicht vermerkt, welche Deckungsgradklassen gelten. Angenommen wurden {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}, which cannot be compared with {classes}. Map it again with one scheme.</source>
      <translation>{table} verwendet die Deckungsgradklassen {made}, die sich nicht mit {classes} vergleichen lassen. Kartieren Sie erneut mit einer einheitlichen Einteilung.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}. Its cover was classed anew as {classes}.</source>
      <translation>{table} verwendet die Deckungsgradklassen {made}. Der Deckungsgrad wurde neu in {classes} eingeteilt.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>That is not one of the classes {classes}. Choose the scheme that was used.</source>
      <translation>Das ist keine der Klassen {classes}. Wählen Sie die Einteilung, die verwendet wurde.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/partners.py" />
      <source>Plot ids that differ only in letter case or leading zeros were paired: {pairs}</source>
      <translation>Probeflächen-IDs, die sich nur in Gross- und Kleinschreibung oder führenden Nullen unterscheiden, wurden einander zugeordnet: {pairs}</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/results.py" />
      <source>{path} has no layer “{name}”. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} hat keinen Layer «{name}». Geben Sie das GeoPackage an, das «Verjüngung kartieren» geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>A survey radius needs the plots. Give their layer.</source>
      <translation>Ein Aufnahmeradius braucht die Probeflächen. Geben Sie deren Layer an.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>No plots were given, so all stems of both maps count, wherever they stand.</source>
      <translation>Es wurden keine Probeflächen angegeben; daher zählen alle Stämme beider Karten, wo immer sie stehen.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>outside the plot or the survey radius</source>
      <translation>ausserhalb der Probefläche oder des Aufnahmeradius</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>below the smallest DBH</source>
      <translation>unter der Kluppschwelle</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>Most stems have no partner. Check the azimuth unit, the compass offset, the plot's centre and the matching distance.</source>
      <translation>Die meisten Stämme haben kein Gegenstück. Prüfen Sie die Azimuteinheit, die Kompasskorrektur, das Probeflächenzentrum und die Zuordnungsdistanz.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Rows are predicted classes, columns are reference classes, in per cent of cover.</source>
      <translation>Die Zeilen sind geschätzte Klassen, die Spalten Referenzklassen, in Prozent Deckungsgrad.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference between class centres (%)</source>
      <translation>Differenz der Klassenmitten (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Quadrants</source>
      <translation>Quadranten</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference × count (%)</source>
      <translation>Differenz × Anzahl (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Share of the error (%)</source>
      <translation>Anteil am Fehler (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Not assessed</source>
      <translation>Nicht beurteilt</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Most trees are smaller in the newer survey. Check that the older one was given first.</source>
      <translation>Die meisten Bäume sind in der neueren Aufnahme kleiner. Prüfen Sie, ob die ältere zuerst angegeben wurde.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Only {share} % of the plot was seen in both surveys. The changes hold for that part alone.</source>
      <translation>Nur {share} % der Probefläche wurden in beiden Aufnahmen gesehen. Die Veränderungen gelten nur für diesen Teil.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The fate of {hidden} of {count} trees is hidden, so counts may have changed more than is shown.</source>
      <translation>Das Schicksal von {hidden} der {count} Bäume ist verdeckt; die Stammzahlen können sich stärker verändert haben als ausgewiesen.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>{path} does not say where its scan saw, so trees that it lacks count as hidden unless their quadrant was scanned whole. Map its scan again, with its ground points, to do better.</source>
      <translation>{path} sagt nicht, was sein Scan gesehen hat. Dort fehlende Bäume gelten darum als verdeckt, ausser ihr Quadrant wurde ganz gescannt. Kartieren Sie den Scan mit seinen Bodenpunkten neu, um mehr zu erfahren.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped with different settings, which can pass for change: {settings}.</source>
      <translation>Die Aufnahmen wurden mit verschiedenen Einstellungen kartiert, was eine Veränderung vortäuschen kann: {settings}.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped by different versions of RegenScan, which can pass for change.</source>
      <translation>Die Aufnahmen wurden mit verschiedenen Versionen von RegenScan kartiert, was eine Veränderung vortäuschen kann.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The points lie {old} cm apart in the older scan and {new} cm in the newer. The finer shows more.</source>
      <translation>Der Punktabstand beträgt im älteren Scan {old} cm und im neueren {new} cm. Der feinere zeigt mehr.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The crowns of the same saplings, or the herbs, are much fuller in one survey. The scans may be from different seasons, and leaves can pass for a change of cover.</source>
      <translation>Die Kronen derselben Jungbäume oder die Kräuter sind in einer Aufnahme viel voller. Die Scans stammen vielleicht aus verschiedenen Jahreszeiten, und Laub kann eine Veränderung des Deckungsgrads vortäuschen.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {old} and {new} have no scanned ground in common. Check that both are of it.</source>
      <translation>Probefläche {plot_id}: {old} und {new} haben keine gemeinsam gescannte Fläche. Prüfen Sie, ob beide von ihr stammen.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {new} cannot be lined up with {old}. {reason} If you know that the two maps already line up, turn off “Align on common stems” (--no-align).</source>
      <translation>Probefläche {plot_id}: {new} lässt sich nicht an {old} ausrichten. {reason} Wenn Sie wissen, dass die beiden Karten schon übereinstimmen, schalten Sie «An gemeinsamen Stämmen ausrichten» (--no-align) aus.</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} was made by a newer RegenScan. Update the program.</source>
      <translation>{path} wurde mit einem neueren RegenScan erstellt. Aktualisieren Sie das Programm.</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.</source>
      <translation>{path} lässt sich nicht als Layer oder Tabelle lesen. Die Datei ist vielleicht beschädigt, gesperrt oder in einem anderen Format.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} was learnt by another version of RegenScan. Learn it again from the same maps.</source>
      <translation>{path} wurde mit einer anderen Version von RegenScan gelernt. Lernen Sie die Datei aus denselben Karten neu.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} cannot be read ({reason}). Check the name and the folder.</source>
      <translation>{path} lässt sich nicht lesen ({reason}). Prüfen Sie den Namen und den Ordner.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} is not a sound file of learnt forms. Choose one from “Learn forms” (learnforms).</source>
      <translation>{path} ist keine intakte Datei gelernter Formen. Wählen Sie eine aus «Formen lernen» (learnforms).</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>Reading and writing layers needs GDAL. Install it with: pip install pyogrio</source>
      <translation>Zum Lesen und Schreiben von Layern braucht es GDAL. Installieren Sie es mit: pip install pyogrio</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} has no layer “{name}”. Its layers are: {names}.</source>
      <translation>{path} hat keinen Layer «{name}». Vorhandene Layer: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} does not exist. Check the name and the folder.</source>
      <translation>{path} existiert nicht. Prüfen Sie den Namen und den Ordner.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>A plot has no id. Give each plot its own.</source>
      <translation>Eine Probefläche hat keine ID. Geben Sie jeder eine eigene.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>{count} plots have the id “{plot}”. Give each plot its own, or choose another id field.</source>
      <translation>{count} Probeflächen haben die ID «{plot}». Geben Sie jeder eine eigene oder wählen Sie ein anderes ID-Feld.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Plot “{plot}”: {problem}</source>
      <translation>Probefläche «{plot}»: {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>It needs one centre point or a polygon.</source>
      <translation>Sie braucht genau ein Zentrum oder ein Polygon.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Its geometry is not valid. Mend it, for example with “Fix geometries” in QGIS.</source>
      <translation>Ihre Geometrie ist ungültig. Reparieren Sie sie, etwa mit «Geometrien reparieren» in QGIS.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>“{crs}” is not a known coordinate system. Give a code such as EPSG:2056.</source>
      <translation>«{crs}» ist kein bekanntes Koordinatensystem. Geben Sie einen Code wie EPSG:2056 an.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>Coordinates cannot be converted from {source} to {target}. Check the CRS, and the order of x and y.</source>
      <translation>Die Koordinaten lassen sich nicht von {source} nach {target} umrechnen. Prüfen Sie das KBS und die Reihenfolge von x und y.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid's spacing must be at least 1 m.</source>
      <translation>Die Maschenweite des Netzes muss mindestens 1 m betragen.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>{crs} does not measure ground distances here. Lay the grid out in a national CRS or in UTM.</source>
      <translation>{crs} gibt hier nicht die Distanzen im Gelände wieder. Legen Sie das Netz in Landeskoordinaten oder in UTM an.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid would have more than {limit} plots. Widen the spacing, or reduce the extent.</source>
      <translation>Das Netz hätte mehr als {limit} Probeflächen. Vergrössern Sie die Maschenweite oder verkleinern Sie die Ausdehnung.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>No point of the grid lies in the extent. Check the extent, the origin and the spacing.</source>
      <translation>Kein Netzpunkt liegt in der Ausdehnung. Prüfen Sie Ausdehnung, Ursprung und Maschenweite.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>The conversion from {source} to {target} is approximate on this computer, and plots may lie a metre or more off. Give the plots in the scan's CRS, or install PROJ's grid for this conversion.</source>
      <translation>Die Umrechnung von {source} nach {target} ist auf diesem Computer nur genähert; Probeflächen können einen Meter oder mehr daneben liegen. Geben Sie die Probeflächen im KBS des Scans an oder installieren Sie das PROJ-Gitter für diese Umrechnung.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It is in degrees, but the scan has no CRS. Give the scan's CRS.</source>
      <translation>Sie ist in Grad angegeben, aber der Scan hat kein KBS. Geben Sie das KBS des Scans an.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It covers only {area} m². Check the layer's CRS.</source>
      <translation>Sie umfasst nur {area} m². Prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} does not state its encoding. If a plot id such as “{plot}” looks wrong, save it as UTF-8.</source>
      <translation>{table} nennt die Zeichenkodierung nicht. Sieht eine Probeflächen-ID wie «{plot}» falsch aus, speichern Sie die Tabelle als UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were named by its column “{name}”.</source>
      <translation>{table} hat keine Spalte «plot_id»; die Probeflächen wurden daher nach der Spalte «{name}» benannt.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were numbered from 1 in the order of its rows.</source>
      <translation>{table} hat keine Spalte «plot_id»; die Probeflächen wurden daher in der Reihenfolge der Zeilen ab 1 nummeriert.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>Write square or circle.</source>
      <translation>Schreiben Sie square (Quadrat) oder circle (Kreis).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>a scan has no coordinates</source>
      <translation>ein Scan hat keine Koordinaten</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>its header is impossible</source>
      <translation>der Dateikopf ist ungültig</translation>
    </message>
    <message>
      <location filename="../core/io/scans/extent.py" />
      <source>A scan in scanner coordinates has no place of its own. Name it in the plot's scan field.</source>
      <translation>Ein Scan in Scannerkoordinaten hat keine eigene Lage. Nennen Sie ihn im Scanfeld der Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is empty. Copy or export the scan again.</source>
      <translation>{path} ist leer. Kopieren oder exportieren Sie den Scan erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY, PTX, PCD or text (x y z).</source>
      <translation>{path} ist kein Scan in einem bekannten Format. Exportieren Sie ihn als LAS, LAZ, E57, PLY, PTX, PCD oder Text (x y z).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} cannot be opened ({cause}). Check the name, and close it in other programs.</source>
      <translation>{path} lässt sich nicht öffnen ({cause}). Prüfen Sie den Namen und schliessen Sie die Datei in anderen Programmen.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/intake.py" />
      <source>Points of {scan} whose x, y or z is NaN or missing were left out: {count} of {total}.</source>
      <translation>Punkte von {scan}, deren x, y oder z NaN ist oder fehlt, wurden ausgelassen: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/laz.py" />
      <source>its points cannot be decompressed</source>
      <translation>die Punkte lassen sich nicht entpacken</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} has more than {limit} billion points. Thin it to 5 mm, or cut it into plots.</source>
      <translation>{scan} hat mehr als {limit} Milliarden Punkte. Dünnen Sie den Scan auf 5 mm aus oder zerlegen Sie ihn in Probeflächen.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is too sparse: {density} points per m², like an airborne scan. At least {limit} are needed, and thousands to find small trees. Use a scan from the ground or, if it is not in metres, set “Unit of x and y”.</source>
      <translation>{scan} hat eine zu geringe Punktdichte: {density} Punkte pro m², wie ein Scan aus der Luft. Nötig sind mindestens {limit}, für kleine Bäume Tausende. Verwenden Sie einen Scan vom Boden aus oder, falls er nicht in Metern vorliegt, setzen Sie «Einheit von x und y».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The plots in {scan} spread over more than {limit} m. Map them with “Map an inventory”.</source>
      <translation>Die Probeflächen in {scan} verteilen sich über mehr als {limit} m. Verwenden Sie dafür «Inventur kartieren».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is more than {limit} m across. Give a plot, so that only its surroundings are read.</source>
      <translation>{scan} erstreckt sich über mehr als {limit} m. Geben Sie eine Probefläche an, damit nur ihre Umgebung gelesen wird.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>z in {scan} runs from {low} to {high} m, which no forest does. Check “Unit of z”.</source>
      <translation>z reicht in {scan} von {low} bis {high} m, was in keinem Wald vorkommt. Prüfen Sie «Einheit von z».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} covers only {width} × {depth} m. If it is in degrees, reproject it to the national grid or UTM.</source>
      <translation>{scan} umfasst nur {width} × {depth} m. Liegt der Scan in Grad vor, projizieren Sie ihn in Landeskoordinaten oder UTM um.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} m. Export the scan again with millimetres, best as LAS or LAZ.</source>
      <translation>Die Koordinaten in {scan} sind auf Schritte von {step} m gerundet. Exportieren Sie den Scan erneut mit Millimetern, am besten als LAS oder LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>Check the plot's position, and that this is its scan.</source>
      <translation>Prüfen Sie die Lage der Probefläche, und ob dies ihr Scan ist.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>x and y seem to be swapped: give east first, then north.</source>
      <translation>x und y scheinen vertauscht: Geben Sie zuerst Ost an, dann Nord.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in degrees. Reproject it to the national grid or UTM.</source>
      <translation>Der Scan scheint in Grad vorzuliegen. Projizieren Sie ihn in Landeskoordinaten oder UTM um.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in scanner coordinates. Set “Scanner bearing” to place it on the plot.</source>
      <translation>Der Scan scheint in Scannerkoordinaten vorzuliegen. Setzen Sie «Scannerausrichtung», um ihn auf die Probefläche zu legen.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>They are probably in different coordinate systems. Check the CRS of both, or set “Scan CRS”.</source>
      <translation>Sie liegen wahrscheinlich in verschiedenen Koordinatensystemen. Prüfen Sie das KBS von beiden oder setzen Sie «KBS des Scans».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>{scan} misses plot {plot} by about {distance}: the scan lies at {scan_at}, the plot at {plot_at}.</source>
      <translation>{scan} verfehlt die Probefläche {plot} um etwa {distance}: Der Scan liegt bei {scan_at}, die Probefläche bei {plot_at}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>No scan was given. Choose at least one file.</source>
      <translation>Es wurde kein Scan angegeben. Wählen Sie mindestens eine Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no heights above the ground (height, HeightAboveGround, hag). Set “Ground” to auto.</source>
      <translation>{path} enthält keine Höhen über Boden (height, HeightAboveGround, hag). Setzen Sie «Boden» auf auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no classes. Set “Ground” to auto.</source>
      <translation>{path} enthält keine Klassen. Setzen Sie «Boden» auf auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{scan} has no points in or near a plot and was not used.</source>
      <translation>{scan} hat keine Punkte in oder nahe einer Probefläche und wurde nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>“Scanner bearing” places a scan on one plot, but several were given. Select one.</source>
      <translation>«Scannerausrichtung» legt einen Scan auf eine einzige Probefläche, es wurden aber mehrere angegeben. Wählen Sie eine aus.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{count} of the plots have too few points in {scan}, or none, and were left out: {plots}.</source>
      <translation>Ausgelassene Probeflächen mit zu wenigen oder keinen Punkten in {scan}: {count} ({plots}).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>Stray points far from the rest of {scan} were left out: {count}.</source>
      <translation>Ausgelassene Streupunkte fern vom Rest von {scan}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable and was ignored. Set “Scan CRS” if the results should have one.</source>
      <translation>Das KBS in {path} ist unbrauchbar und wurde ignoriert. Setzen Sie «KBS des Scans», wenn die Ergebnisse eines haben sollen.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} has no CRS and was taken to be in {crs}, like the other scans.</source>
      <translation>{path} hat kein KBS. Angenommen wurde {crs}, wie bei den anderen Scans.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The scan does not state the unit of z. It was taken to be that of x and y, not metres.</source>
      <translation>Der Scan nennt die Einheit von z nicht. Angenommen wurde die von x und y, nicht Meter.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{crs} distorts lengths where {scan} lies. Reproject the scan to the national grid or UTM or, if that is not its CRS, set “Scan CRS”.</source>
      <translation>{crs} verzerrt die Längen dort, wo {scan} liegt. Projizieren Sie den Scan in Landeskoordinaten oder UTM um oder, falls dies nicht sein KBS ist, setzen Sie «KBS des Scans».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>“Scan CRS” is in degrees or Earth-centred. Reproject the scan to the national grid or UTM.</source>
      <translation>«KBS des Scans» ist in Grad oder geozentrisch. Projizieren Sie den Scan in Landeskoordinaten oder UTM um.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} is in degrees or Earth-centred coordinates. Reproject it to the national grid or UTM or, if its CRS is wrong, set “Scan CRS”.</source>
      <translation>{path} liegt in Grad oder geozentrischen Koordinaten vor. Projizieren Sie den Scan in Landeskoordinaten oder UTM um oder, falls sein KBS falsch ist, setzen Sie «KBS des Scans».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable, and speaks of feet. Set “Scan CRS” or “Unit of x and y”.</source>
      <translation>Das KBS in {path} ist unbrauchbar und nennt Fuss als Einheit. Setzen Sie «KBS des Scans» oder «Einheit von x und y».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{first} ({first_crs}) and {second} ({second_crs}) are in different coordinate systems. Reproject one of them or, if one is wrongly tagged, set “Scan CRS”.</source>
      <translation>{first} ({first_crs}) und {second} ({second_crs}) liegen in verschiedenen Koordinatensystemen. Projizieren Sie einen der Scans um oder, falls einer falsch gekennzeichnet ist, setzen Sie «KBS des Scans».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is cut short: part of its points is missing. Copy or export the scan again.</source>
      <translation>{path} ist abgeschnitten: Ein Teil der Punkte fehlt. Kopieren oder exportieren Sie den Scan erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is damaged ({cause}). Copy or export the scan again.</source>
      <translation>{path} ist beschädigt ({cause}). Kopieren oder exportieren Sie den Scan erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} holds more points than its header says, so it was not finished. Export the scan again.</source>
      <translation>{path} enthält mehr Punkte, als der Dateikopf angibt, wurde also nicht fertig geschrieben. Exportieren Sie den Scan erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no points, or only withheld, noise and invalid ones. Export the scan again.</source>
      <translation>{path} enthält keine Punkte, oder nur zurückgehaltene, ungültige und Rauschen. Exportieren Sie den Scan erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no plain list of vertices with x, y and z. Export it as a point cloud.</source>
      <translation>{path} enthält keine einfache Liste von Punkten mit x, y und z. Exportieren Sie die Datei als Punktwolke.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>Reading {path} needs the Python package {package}. In QGIS, run “Install missing packages”; elsewhere, run: pip install {package}</source>
      <translation>Zum Lesen von {path} braucht es das Python-Paket {package}. Führen Sie in QGIS «Fehlende Pakete installieren» aus, sonst: pip install {package}</translation>
    </message>
    <message>
      <location filename="../core/io/scans/store.py" />
      <source>The scan does not fit in the temporary folder {folder} ({cause}). Free 12 GB there per billion points, or set TMPDIR to another folder.</source>
      <translation>Der Scan passt nicht in den temporären Ordner {folder} ({cause}). Schaffen Sie dort 12 GB Platz pro Milliarde Punkte oder setzen Sie TMPDIR auf einen anderen Ordner.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} does not name x, y and z. Its columns {x}, {y} and {z} were taken for them.</source>
      <translation>{path} benennt x, y und z nicht. Dafür wurden die Spalten {x}, {y} und {z} genommen.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>In {path}, commas may part both the columns and the decimals. Export it with decimal points or semicolons, or name its columns x, y, z in a first line.</source>
      <translation>In {path} trennen Kommas vielleicht sowohl Spalten als auch Dezimalstellen. Exportieren Sie die Datei mit Dezimalpunkten oder Semikolons, oder benennen Sie die Spalten in einer ersten Zeile mit x, y, z.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>It is not clear which columns of {path} are x, y and z. Name all its columns in a first line, such as “time x y z”, or export it as LAS or LAZ.</source>
      <translation>Es ist unklar, welche Spalten von {path} x, y und z sind. Benennen Sie alle Spalten in einer ersten Zeile, etwa «time x y z», oder exportieren Sie den Scan als LAS oder LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.</source>
      <translation>{path} hat keine Zeilen mit x, y und z. Exportieren Sie den Scan mit einem Punkt pro Zeile, oder als LAS oder LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_lines.py" />
      <source>a line is too long</source>
      <translation>eine Zeile ist zu lang</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_parser.py" />
      <source>Line {number} of {path} is not a point like the others: “{line}”. Correct or remove it.</source>
      <translation>Zeile {number} von {path} ist kein Punkt wie die anderen: «{line}». Korrigieren oder entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is damaged, or another program has changed it. Run “1. Prepare cloud” (preparecloud) again.</source>
      <translation>{path} ist beschädigt oder wurde von einem anderen Programm verändert. Führen Sie «1. Punktwolke aufbereiten» (preparecloud) erneut aus.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is not a prepared cloud. Run “1. Prepare cloud” (preparecloud) first, and use its output.</source>
      <translation>{path} ist keine aufbereitete Punktwolke. Führen Sie zuerst «1. Punktwolke aufbereiten» (preparecloud) aus und verwenden Sie die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Subplot</source>
      <translation>Teilfläche</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>End of the angle count</source>
      <translation>Grenze der Winkelzählprobe</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Complete</source>
      <translation>Vollständig</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>In part</source>
      <translation>Teilweise</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Not counted</source>
      <translation>Nicht gezählt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Counted</source>
      <translation>Gezählt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Scan too coarse</source>
      <translation>Scan zu grob</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Solid foliage</source>
      <translation>Dicht belaubt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Stems hidden</source>
      <translation>Stämmchen verdeckt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Not scanned</source>
      <translation>Nicht gescannt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Centre</source>
      <translation>Zentrum</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>square</source>
      <translation>Quadrat</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>circle</source>
      <translation>Kreis</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>polygon</source>
      <translation>Polygon</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>NE</source>
      <translation>NE</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>SE</source>
      <translation>SE</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>SW</source>
      <translation>SW</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>NW</source>
      <translation>NW</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/regeneration.py" />
      <source>May be a tree</source>
      <translation>Vielleicht ein Baum</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/regeneration.py" />
      <source>Regeneration</source>
      <translation>Verjüngung</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Not classed</source>
      <translation>Nicht klassiert</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH guessed</source>
      <translation>BHD geschätzt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH, true to scale</source>
      <translation>BHD, massstäblich</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Doubtful</source>
      <translation>Zweifelhaft</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Omitted</source>
      <translation>Übersehen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>False</source>
      <translation>Falsch erkannt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Survivor</source>
      <translation>Überlebend</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>New</source>
      <translation>Neu</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Lost</source>
      <translation>Ausgefallen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Hidden</source>
      <translation>Verdeckt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Outside the other survey</source>
      <translation>Ausserhalb der anderen Aufnahme</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>In the other scan's shadow</source>
      <translation>Im Schatten des anderen Scans</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation stands there</source>
      <translation>Dort steht Vegetation</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Cannot be judged</source>
      <translation>Nicht beurteilbar</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Gained</source>
      <translation>Hinzugekommen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Seen</source>
      <translation>Gesehen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Low vegetation</source>
      <translation>Niedrige Vegetation</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation at breast height</source>
      <translation>Vegetation auf Brusthöhe</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>No clear change</source>
      <translation>Keine klare Veränderung</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Less established cover</source>
      <translation>Weniger gesicherte Verjüngung</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>More established cover</source>
      <translation>Mehr gesicherte Verjüngung</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Without a partner</source>
      <translation>Ohne Partner</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>With a partner</source>
      <translation>Mit Partner</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Done</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Failed</source>
      <translation>Fehlgeschlagen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Moved (m)</source>
      <translation>Verschoben (m)</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Added</source>
      <translation>Hinzugefügt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Deleted</source>
      <translation>Gelöscht</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Merged into</source>
      <translation>Vereint mit</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Breast-height slice</source>
      <translation>Schnitt auf Brusthöhe</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Understory height</source>
      <translation>Höhe des Unterwuchses</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree</source>
      <translation>Baum</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Shrub</source>
      <translation>Strauch</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Herb</source>
      <translation>Kraut</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Dead wood</source>
      <translation>Totholz</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rock</source>
      <translation>Fels</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Artefact</source>
      <translation>Fremdobjekt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Guessed from height</source>
      <translation>Aus der Höhe geschätzt</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Typed in</source>
      <translation>Eingegeben</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Visible stem</source>
      <translation>Sichtbarer Stamm</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rooted foliage</source>
      <translation>Bodenständiges Laub</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>User</source>
      <translation>Von Hand</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree or not</source>
      <translation>Baum oder nicht</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Weak DBH</source>
      <translation>BHD wenig verlässlich</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>DBH near the threshold</source>
      <translation>BHD nahe der Schwelle</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Height near the threshold</source>
      <translation>Höhe nahe der Schwelle</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>No points</source>
      <translation>Keine Punkte</translation>
    </message>
    <message>
      <location filename="../core/io/tables/header.py" />
      <source>{table}, row {row} has more values than the header has names. If commas part both columns and decimals, save the table with semicolons.</source>
      <translation>{table}, Zeile {row} hat mehr Werte, als die Kopfzeile Namen hat. Trennen Kommas sowohl Spalten als auch Dezimalstellen, speichern Sie die Tabelle mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>That is not a number.</source>
      <translation>Das ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>It must be from {low} to {high}. Check the value and its unit.</source>
      <translation>Zulässig ist {low} bis {high}. Prüfen Sie den Wert und seine Einheit.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>The mark could set off decimals or thousands. Remove it, or write a fourth decimal.</source>
      <translation>Das Zeichen könnte Dezimalstellen oder Tausender abtrennen. Entfernen Sie es oder schreiben Sie eine vierte Dezimalstelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} lacks its .dbf file. Copy all parts of the shapefile together.</source>
      <translation>Zu {path} fehlt die .dbf-Datei. Kopieren Sie alle Teile des Shapefiles zusammen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} has several layers or sheets that could be meant: {names}. Name one, as in {example}</source>
      <translation>{path} hat mehrere Layer oder Blätter, die gemeint sein könnten: {names}. Nennen Sie eines davon, wie in {example}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{table} has no rows of values. Check that it is the right table.</source>
      <translation>{table} hat keine Zeilen mit Werten. Prüfen Sie, ob es die richtige Tabelle ist.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has two columns called “{name}”. Rename or remove one.</source>
      <translation>{table} hat zwei Spalten namens «{name}». Benennen Sie eine um oder entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has no column “{name}”. Its columns are: {names}. Name them in a row above the values.</source>
      <translation>{table} hat keine Spalte «{name}». Vorhandene Spalten: {names}. Benennen Sie die Spalten in einer Zeile über den Werten.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>A value is needed. Fill it in, or remove the row.</source>
      <translation>Hier ist ein Wert nötig. Tragen Sie ihn ein oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table}, row {row}, column “{column}” holds “{value}”. {problem}</source>
      <translation>{table}, Zeile {row}, Spalte «{column}» enthält «{value}». {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is not a table. Give a CSV, xlsx, GeoPackage or shapefile.</source>
      <translation>{path} ist keine Tabelle. Geben Sie eine CSV- oder xlsx-Datei, ein GeoPackage oder ein Shapefile an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} has a stray quotation mark after row {row}. Remove it, or save the table again.</source>
      <translation>{path} hat nach Zeile {row} ein überzähliges Anführungszeichen. Entfernen Sie es oder speichern Sie die Tabelle erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is larger than {limit} MB, which is too much for a table. Check that it is the right file.</source>
      <translation>{path} ist grösser als {limit} MB, zu viel für eine Tabelle. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is damaged or cut short. Save it again.</source>
      <translation>{path} ist beschädigt oder abgeschnitten. Speichern Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>The encoding of {path} is not known. Save it as “CSV UTF-8”.</source>
      <translation>Die Zeichenkodierung von {path} ist unbekannt. Speichern Sie die Datei als «CSV UTF-8».</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} is locked by another program. Save your edits and close it there, or choose another file.</source>
      <translation>{path} ist von einem anderen Programm gesperrt. Speichern Sie dort Ihre Änderungen und schliessen Sie die Datei, oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} exists but is not a sound GeoPackage. Delete it or choose another file.</source>
      <translation>{path} existiert, ist aber kein intaktes GeoPackage. Löschen Sie die Datei oder wählen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is given for two outputs. Choose a file for each.</source>
      <translation>{path} ist für zwei Ausgaben angegeben. Wählen Sie für jede eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is not a file. Give the output a file name.</source>
      <translation>{path} ist keine Datei. Geben Sie der Ausgabe einen Dateinamen.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is read-only. Choose another file.</source>
      <translation>{path} ist schreibgeschützt. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The name of the output {path} must end in {ending}.</source>
      <translation>Der Name der Ausgabe {path} muss auf {ending} enden.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written, as its folder does not exist. Create it or choose another.</source>
      <translation>{path} lässt sich nicht schreiben, weil der Ordner nicht existiert. Legen Sie ihn an oder wählen Sie einen anderen.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that no other program has the file open.</source>
      <translation>{path} lässt sich nicht schreiben ({reason}). Prüfen Sie, ob der Datenträger Platz hat, ob Sie in den Ordner schreiben dürfen und ob kein anderes Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The output {path} would overwrite an input. Choose another file.</source>
      <translation>Die Ausgabe {path} würde eine Eingabe überschreiben. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} has a layer “{name}” from other work, which would be lost. Choose another file.</source>
      <translation>{path} enthält einen Layer «{name}» aus einer anderen Arbeit, der verloren ginge. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} held edits, and is now made anew. The edited version is kept as {copy}.</source>
      <translation>{path} enthielt Änderungen und ist nun neu erstellt. Die bearbeitete Fassung bleibt als {copy} erhalten.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>the file came out incomplete</source>
      <translation>die Datei wurde unvollständig geschrieben</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>Aligning the scan</source>
      <translation>Scan wird ausgerichtet</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>They match, but the plot then lies outside the scan. Check the plot's centre.</source>
      <translation>Sie passen, doch die Probefläche liegt dann ausserhalb des Scans. Prüfen Sie ihr Zentrum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>It has no stems of the plot {plot_id}. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>Die Tabelle hat keine Stämme der Probefläche {plot_id}. Prüfen Sie die IDs, das KBS und die Reihenfolge von x und y.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/whereabouts.py" />
      <source>{scan} can be aligned to one plot at a time, but {count} come into question. Select one, or use “Map an inventory”.</source>
      <translation>{scan} lässt sich nur an einer Probefläche aufs Mal ausrichten, doch {count} kommen in Frage. Wählen Sie eine aus oder verwenden Sie «Inventur kartieren».</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Comparing the surveys</source>
      <translation>Aufnahmen werden verglichen</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Writing the report</source>
      <translation>Bericht wird geschrieben</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>The plot is called {old} in the older survey and {new} in the newer.</source>
      <translation>Die Probefläche heisst in der älteren Aufnahme {old} und in der neueren {new}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{old} and {new} have no plot id in common. Map both surveys with the same plots.</source>
      <translation>{old} und {new} haben keine Probeflächen-ID gemeinsam. Kartieren Sie beide Aufnahmen mit denselben Probeflächen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has edits that its cover does not show yet. Run “Update map”, and compare again.</source>
      <translation>{path} enthält Änderungen, die der Deckungsgrad noch nicht zeigt. Führen Sie «Karte nachführen» aus und vergleichen Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has no map of the plot {plot_id}.</source>
      <translation>{path} enthält keine Karte der Probefläche {plot_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/rereading.py" />
      <source>{path} was made from {scan}, which is no longer there. Give the scan, or its folder.</source>
      <translation>{path} wurde aus {scan} erstellt, das nicht mehr dort liegt. Geben Sie den Scan oder seinen Ordner an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Exporting trees</source>
      <translation>Bäume werden exportiert</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Trees left out, as the scan shows nothing of them: {count}.</source>
      <translation>Weggelassene Bäume, von denen der Scan nichts zeigt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>There is no class “{name}”. Choose among: {classes}.</source>
      <translation>Es gibt keine Klasse «{name}». Wählen Sie aus: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has new edits. Run “Update map” (updatemap) first.</source>
      <translation>{path} enthält neue Änderungen. Führen Sie zuerst «Karte nachführen» (updatemap) aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree {tree_id}. Choose numbers from the column tree_id of its stems.</source>
      <translation>{path} hat keinen Baum {tree_id}. Wählen Sie Nummern aus der Spalte tree_id seiner Stämme.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree of the chosen kind. Widen the choice.</source>
      <translation>{path} hat keinen Baum der gewählten Art. Erweitern Sie die Auswahl.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{folder} already holds {name}, which would be lost. Choose an empty folder.</source>
      <translation>{folder} enthält bereits {name}, das verloren ginge. Wählen Sie einen leeren Ordner.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{scan} does not hold the points that {path} was made from. Give all the scans of that run.</source>
      <translation>{scan} enthält nicht die Punkte, aus denen {path} erstellt wurde. Geben Sie alle Scans jenes Laufs an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>A cluster needs Dask. Install it with: {command}</source>
      <translation>Ein Cluster braucht Dask. Installieren Sie es mit: {command}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>No Dask scheduler answers at {address}. Start one with “dask scheduler”, or check the address.</source>
      <translation>Unter {address} antwortet kein Dask-Scheduler. Starten Sie einen mit «dask scheduler» oder prüfen Sie die Adresse.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Waiting for the cluster's workers</source>
      <translation>Warten auf die Worker des Clusters</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Every worker that took this plot died, most likely for lack of memory.</source>
      <translation>Jeder Worker, der diese Probefläche übernahm, ist abgestürzt, wahrscheinlich aus Mangel an Arbeitsspeicher.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>The cluster at {address} has stopped, or cannot run RegenScan. Check its log, then start this run again: it resumes.</source>
      <translation>Der Cluster unter {address} wurde beendet oder kann RegenScan nicht ausführen. Prüfen Sie sein Protokoll und starten Sie diesen Lauf erneut: Er wird fortgesetzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/extents.py" />
      <source>No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both. Scans in local coordinates must be named in a column of the plots: “Scan file field” (--scan-field).</source>
      <translation>Kein lesbarer Scan erreicht die Probefläche. Prüfen Sie, ob ihr Scan im Ordner liegt, und das KBS von beiden. Scans in lokalen Koordinaten müssen in einer Spalte der Probeflächen genannt sein: «Feld mit der Scandatei» (--scan-field).</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/folder.py" />
      <source>{path} holds no scans. Choose the folder with the files that end in {endings}.</source>
      <translation>{path} enthält keine Scans. Wählen Sie den Ordner mit den Dateien, die auf {endings} enden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/job.py" />
      <source>A worker has RegenScan {theirs}, not {ours}. Install the same version on every machine.</source>
      <translation>Ein Worker hat RegenScan {theirs} statt {ours}. Installieren Sie auf jedem Rechner dieselbe Version.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The plot's scan field is empty. Enter the name of its scan.</source>
      <translation>Das Scanfeld der Probefläche ist leer. Tragen Sie den Namen ihres Scans ein.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>“{name}” could be any of {files}. Enter the scan's folder and ending too.</source>
      <translation>«{name}» passt auf mehrere Dateien: {files}. Tragen Sie auch Ordner und Endung des Scans ein.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The folder has no scan “{name}”. Check the plot's scan field.</source>
      <translation>Der Ordner enthält keinen Scan «{name}». Prüfen Sie das Scanfeld der Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/plot_list.py" />
      <source>Fields can be read only from a file or a layer of plots.</source>
      <translation>Felder lassen sich nur aus einer Datei oder einem Layer mit Probeflächen lesen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>The number of workers must be 1 or more.</source>
      <translation>Die Anzahl Worker muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Matching scans to plots</source>
      <translation>Scans werden den Probeflächen zugeordnet</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Mapping {count} plots</source>
      <translation>{count} Probeflächen werden kartiert</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Writing the results</source>
      <translation>Ergebnisse werden geschrieben</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>No plot could be mapped, so {path} is left as it was. The first one failed thus: {reason}</source>
      <translation>Keine Probefläche liess sich kartieren; {path} bleibt daher unverändert. Die erste schlug so fehl: {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Its scan is in {own}, but other plots' are in {others}. Give the plots a CRS.</source>
      <translation>Ihr Scan liegt in {own}, die anderer Probeflächen aber in {others}. Weisen Sie den Probeflächen ein KBS zu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>A file or folder was left out, so a plot may lack part of its points: {reason}</source>
      <translation>Eine Datei oder ein Ordner wurde ausgelassen; einer Probefläche kann daher ein Teil ihrer Punkte fehlen: {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Scans that belong to no plot: {count}, such as {name}.</source>
      <translation>Scans, die zu keiner Probefläche gehören: {count}, etwa {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Plots with warnings: {count}. The layer “runs” has them.</source>
      <translation>Probeflächen mit Warnungen: {count}. Diese stehen im Layer «runs».</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/strangers.py" />
      <source>{scan} and {others} overlap, but show different trees: each seems to be in its own local coordinates. Name each plot's scans in a column of the plots, and choose it as “Scan file field” (--scan-field). Scans of one plot must first be registered to each other.</source>
      <translation>{scan} und {others} überlappen sich, zeigen aber verschiedene Bäume: Jeder Scan scheint eigene lokale Koordinaten zu haben. Nennen Sie die Scans jeder Probefläche in einer Spalte der Probeflächen, und wählen Sie diese als «Feld mit der Scandatei» (--scan-field). Scans derselben Probefläche müssen zuerst zueinander registriert werden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/alignment.py" />
      <source>The scan was turned clockwise about the plot's centre, and shifted, to lie on the stems of {table}.</source>
      <translation>Der Scan wurde im Uhrzeigersinn um das Probeflächenzentrum gedreht und verschoben, sodass er auf den Stämmen von {table} liegt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Whole plot</source>
      <translation>Ganze Probefläche</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of cover</source>
      <translation>Veränderung des Deckungsgrads</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Fates of trees</source>
      <translation>Schicksal der Bäume</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of counts</source>
      <translation>Veränderung der Stammzahlen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>{size_class}, change (stems per ha)</source>
      <translation>{size_class}, Veränderung (Stämme pro ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>All plots</source>
      <translation>Alle Probeflächen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Means of the plots' own changes, so that the standard error is that of paired plots.</source>
      <translation>Mittel der Veränderungen der einzelnen Probeflächen; der Standardfehler ist also der verbundener Stichproben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Mean change</source>
      <translation>Mittlere Veränderung</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>A tree in one survey only, where the other scan did not see, or saw something that may be this tree. It counts as neither new nor lost.</source>
      <translation>Ein Baum aus nur einer Aufnahme, an dessen Platz der andere Scan nicht hinsah oder etwas sah, das dieser Baum sein könnte. Er gilt weder als neu noch als ausgefallen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Compared (%)</source>
      <translation>Verglichen (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change, with its range</source>
      <translation>Veränderung, mit Spanne</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Now in another class</source>
      <translation>Jetzt in anderer Klasse</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Height growth (m)</source>
      <translation>Höhenzuwachs (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>DBH growth (cm)</source>
      <translation>BHD-Zuwachs (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>By the class when first seen. Growth is the survivors' median.</source>
      <translation>Nach der Klasse bei der ersten Erfassung. Der Zuwachs ist der Median der Überlebenden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>East (m)</source>
      <translation>Ost (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>North (m)</source>
      <translation>Nord (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>What changed, with north up. Larger symbols are trees of a larger class.</source>
      <translation>Die Veränderungen, Norden oben. Grössere Symbole sind Bäume einer grösseren Klasse.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Plants corrected by the user: {corrected}. Confirmed as they were: {confirmed}.</source>
      <translation>Von Hand korrigierte Pflanzen: {corrected}. Unverändert bestätigt: {confirmed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Corrections</source>
      <translation>Korrekturen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Counts by the protocol</source>
      <translation>Stammzahlen nach Aufnahmeprotokoll</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The first two figures are by the protocol, the other two of the whole plot.</source>
      <translation>Die ersten zwei Werte folgen dem Aufnahmeprotokoll, die anderen zwei gelten für die ganze Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Stocking</source>
      <translation>Bestockung</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Species</source>
      <translation>Baumart</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Crowns overlap, so the species' covers can add up to more than the plot's.</source>
      <translation>Kronen überlappen sich, daher kann die Summe der Baumarten den Deckungsgrad der Probefläche übersteigen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>below the vegetation floor</source>
      <translation>unter der Untergrenze der Vegetation</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>seedlings not sought</source>
      <translation>Sämlinge nicht gesucht</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>hidden</source>
      <translation>verdeckt</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>outside the scan</source>
      <translation>ausserhalb des Scans</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Unknown</source>
      <translation>Unbekannt</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Tallied</source>
      <translation>Probebaum</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>A tree is tallied if it stands in a subplot in which the protocol counts its size class.</source>
      <translation>Ein Baum ist ein Probebaum, wenn er in einer Teilfläche steht, in der das Aufnahmeprotokoll seine Grössenklasse zählt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The scan missed some of the class's heights or of its subplots, so the count is too low.</source>
      <translation>Dem Scan fehlt ein Teil der Höhen oder der Teilflächen dieser Klasse, daher ist die Stammzahl zu tief.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Well spaced</source>
      <translation>Gut verteilt</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Young trees of the minimum height, no two of them closer than the minimum distance.</source>
      <translation>Jungbäume ab der Mindesthöhe, von denen keine zwei näher als der Mindestabstand beieinander stehen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Gaps</source>
      <translation>Fehlstellen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Scanned ground with no young or mature tree within the minimum distance: there is room to plant.</source>
      <translation>Gescannter Boden ohne Jung- oder Altbaum innerhalb des Mindestabstands: Hier ist Platz zum Pflanzen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Clockwise from north, as seen from the plot's centre. A DBH in brackets is a guess from the height.</source>
      <translation>Im Uhrzeigersinn ab Norden, vom Zentrum der Probefläche aus gesehen. Ein BHD in Klammern ist aus der Höhe geschätzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Tree list</source>
      <translation>Baumliste</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Errors are predicted minus reference. The scan adds knowledge only if it beats the constant guess.</source>
      <translation>Fehler sind Schätzung minus Referenz. Der Scan bringt nur dann einen Gewinn, wenn er besser ist als die konstante Schätzung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Rows are predicted classes, columns are reference classes.</source>
      <translation>Die Zeilen sind geschätzte Klassen, die Spalten Referenzklassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Comparison with field records</source>
      <translation>Vergleich mit der Feldaufnahme</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Reference class</source>
      <translation>Referenzklasse</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Predicted class</source>
      <translation>Geschätzte Klasse</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Quadrants by predicted and reference class. Above the line, the scan gives more cover.</source>
      <translation>Quadranten nach geschätzter Klasse und Referenzklasse. Über der Linie ergibt der Scan einen höheren Deckungsgrad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The subplots and the trees that are tallied, with north up.</source>
      <translation>Die Teilflächen und die Probebäume, Norden oben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The well-spaced young trees and the gaps, with north up.</source>
      <translation>Die gut verteilten Jungbäume und die Fehlstellen, Norden oben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>Other trees</source>
      <translation>Übrige Bäume</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high</source>
      <translation>Min.–Max.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high is no confidence interval. A dash means that the scan did not reach.</source>
      <translation>Min.–Max. ist kein Vertrauensintervall. Ein Strich heisst, dass der Scan nicht bis dorthin reichte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Scanned (%)</source>
      <translation>Gescannt (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>DBH (cm)</source>
      <translation>BHD (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Height (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees that stand in the plot. Those below breast height have no DBH.</source>
      <translation>Bäume, die in der Probefläche stehen. Jene unter Brusthöhe haben keinen BHD.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees</source>
      <translation>Bäume</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Overview</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Plots mapped: {mapped}. Failed: {failed}.</source>
      <translation>Kartierte Probeflächen: {mapped}. Fehlgeschlagen: {failed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Cover</source>
      <translation>Deckungsgrad</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Means over plots, each plot counting once.</source>
      <translation>Mittelwerte über die Probeflächen; jede zählt einmal.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>East (km)</source>
      <translation>Ost (km)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>North (km)</source>
      <translation>Nord (km)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Cover by plot. A cross is a plot that the scan did not reach.</source>
      <translation>Deckungsgrad je Probefläche. Ein Kreuz ist eine Probefläche, die der Scan nicht erreicht hat.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>How cover varies between plots.</source>
      <translation>Streuung des Deckungsgrads zwischen den Probeflächen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>No regeneration patch was found.</source>
      <translation>Es wurde kein Verjüngungshorst gefunden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>A dash means that the stems could not be counted.</source>
      <translation>Ein Strich heisst, dass sich die Stämmchen nicht zählen liessen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} has no tree labels. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>{path} enthält keine Baumzuordnung. Geben Sie die segmentierte Punktwolke desselben Laufs an, oder keine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} cannot be read as a point cloud. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>{path} lässt sich nicht als Punktwolke lesen. Geben Sie die segmentierte Punktwolke desselben Laufs an, oder keine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>en</source>
      <translation>de</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>Show all {count} lines</source>
      <translation>Alle {count} Zeilen anzeigen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>{path} holds no results to report. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} enthält keine Ergebnisse für einen Bericht. Geben Sie das GeoPackage an, das «Verjüngung kartieren» geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>Regeneration report</source>
      <translation>Verjüngungsbericht</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where}, in the scan's own coordinates. The map has no CRS.</source>
      <translation>Zentrum: {where}, in den eigenen Koordinaten des Scans. Die Karte hat kein KBS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where} in {crs}.</source>
      <translation>Zentrum: {where} in {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Latitude {latitude:.5f}°, longitude {longitude:.5f}°.</source>
      <translation>Breite {latitude:.5f}°, Länge {longitude:.5f}°.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Mature crown</source>
      <translation>Altbaumkrone</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>The plot from above, with north up.</source>
      <translation>Die Probefläche von oben; Norden ist oben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Undecided</source>
      <translation>Unentschieden</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Stem, sized by DBH</source>
      <translation>Stamm, Grösse nach BHD</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Juvenile stem</source>
      <translation>Jungwuchsstämmchen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Regeneration patches and their stems, with north up.</source>
      <translation>Verjüngungshorste und ihre Stämmchen; Norden ist oben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_section.py" />
      <source>Plot {plot}</source>
      <translation>Probefläche {plot}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Protocol: {name}.</source>
      <translation>Aufnahmeprotokoll: {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>It follows published descriptions, and is not endorsed by the inventory.</source>
      <translation>Es folgt veröffentlichten Beschreibungen und ist von der Inventur nicht bestätigt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Assumed: {notes}</source>
      <translation>Angenommen: {notes}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Setting</source>
      <translation>Einstellung</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings at their default</source>
      <translation>Einstellungen mit Standardwert</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Inputs</source>
      <translation>Eingaben</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Across the plot (m)</source>
      <translation>Quer zur Probefläche (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Above the plot's middle (m)</source>
      <translation>Über der Flächenmitte (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Ground and other</source>
      <translation>Boden und Übriges</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The scan from the side, looking towards {bearing}°. Regeneration is drawn in front.</source>
      <translation>Der Scan von der Seite, Blickrichtung {bearing}°. Die Verjüngung ist im Vordergrund gezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>A sketch from the south, on level ground. Heights and crown widths are measured; crown shapes are not.</source>
      <translation>Eine Skizze von Süden, auf ebenem Boden. Höhen und Kronenbreiten sind gemessen, die Kronenformen nicht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The trees in {path} are not those of plot {plot}. Give the cloud of the same run, or no cloud.</source>
      <translation>Die Bäume in {path} sind nicht die der Probefläche {plot}. Geben Sie die Punktwolke desselben Laufs an, oder keine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/summary.py" />
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Terms</source>
      <translation>Begriffe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>the limit in the settings</source>
      <translation>Grenzwert laut Einstellungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A tree whose DBH is at least {dbh}.</source>
      <translation>Ein Baum mit einem BHD von mindestens {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree that is taller than {height}, with a DBH under {dbh}.</source>
      <translation>Ein junger Baum, höher als {height}, mit einem BHD unter {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree whose height is between {floor} and {height}.</source>
      <translation>Ein junger Baum mit einer Höhe zwischen {floor} und {height}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the horizontal area that lies under such plants, seen from above. Where plants of two kinds overlap, the area counts for both.</source>
      <translation>Der Anteil der horizontalen Fläche, der von oben gesehen unter solchen Pflanzen liegt. Wo sich Pflanzen zweier Kategorien überlappen, zählt die Fläche für beide.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The range that the scan leaves open for the cover. It is no confidence interval.</source>
      <translation>Die Spanne, die der Scan für den Deckungsgrad offenlässt. Sie ist kein Vertrauensintervall.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The scan does not settle the plant's form or class. It counts as it is mapped.</source>
      <translation>Der Scan klärt Form oder Klasse der Pflanze nicht. Sie zählt so, wie sie kartiert ist.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the understory that the scan reached. Where it is low, cover may be too.</source>
      <translation>Der Anteil des Unterwuchses, den der Scan erreicht hat. Ist er tief, kann der Deckungsgrad zu tief sein.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The stem's diameter at breast height, {breast_height}. Where the scan shows too little bark, it is guessed from the tree's height.</source>
      <translation>Der Durchmesser des Stamms auf Brusthöhe, {breast_height}. Wo der Scan zu wenig Rinde zeigt, wird er aus der Baumhöhe geschätzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Basal area (m²/ha)</source>
      <translation>Grundfläche (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The sum of the stems' cross-sections at breast height, guessed ones included.</source>
      <translation>Die Summe der Stammquerschnitte auf Brusthöhe, geschätzte inbegriffen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Shrubs, herbs, dead wood, rock and artefacts that are taller than {floor}.</source>
      <translation>Sträucher, Kräuter, Totholz, Fels und Fremdobjekte, die höher sind als {floor}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The cover of plants of which the scan cannot tell whether they are young trees.</source>
      <translation>Der Deckungsgrad der Pflanzen, bei denen der Scan nicht zeigt, ob sie junge Bäume sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>The map has no tree or other thing with the number {tree_id}.</source>
      <translation>Die Karte hat keinen Baum und kein anderes Objekt mit der Nummer {tree_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>A stem was placed outside the scanned area. Move it into its plot, or delete it.</source>
      <translation>Ein Stamm wurde ausserhalb des gescannten Bereichs gesetzt. Verschieben Sie ihn in seine Probefläche, oder löschen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Corrected plots: {plots}. Things that you checked: {checked}. The default gives {wrong_by_default} of them a wrong form, and the learnt forms {wrong_by_learnt}, each time learnt without the plot or quadrant in question. They would also change {unchecked_changed} of the {unchecked} that you did not check.</source>
      <translation>Korrigierte Probeflächen: {plots}. Von Ihnen geprüfte Objekte: {checked}. Die Vorgabe gibt {wrong_by_default} davon eine falsche Form, die gelernten Formen {wrong_by_learnt}, jeweils ohne die betreffende Probefläche oder den Quadranten gelernt. Sie würden zudem {unchecked_changed} der {unchecked} ungeprüften ändern.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms cannot go to the GeoPackage {path}. Name a .json file.</source>
      <translation>Die gelernten Formen können nicht in das GeoPackage {path} geschrieben werden. Nennen Sie eine .json-Datei.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Reading the corrected maps</source>
      <translation>Korrigierte Karten lesen</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>{path} has no corrected or confirmed forms, and was left out.</source>
      <translation>{path} hat keine korrigierten oder bestätigten Formen und wurde weggelassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>None of the maps has a corrected or confirmed form. Review a plot first.</source>
      <translation>Keine der Karten hat eine korrigierte oder bestätigte Form. Prüfen Sie zuerst eine Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Learning</source>
      <translation>Lernen</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms do no better than the default on things that they were not learnt from, so {path} changes nothing. Correct more plots, or do without it.</source>
      <translation>Die gelernten Formen sind bei Objekten, aus denen sie nicht gelernt wurden, nicht besser als die Vorgabe; {path} ändert deshalb nichts. Korrigieren Sie weitere Probeflächen, oder verzichten Sie darauf.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} is no regeneration map. Choose a GeoPackage from a mapping run.</source>
      <translation>{path} ist keine Verjüngungskarte. Wählen Sie ein GeoPackage aus einem Kartierlauf.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} does not hold the points of its trees: it is from an older RegenScan, or a copy of the layers alone. Map the plot again or, if you have its segmented cloud, run “Re-run from edited stems”.</source>
      <translation>{path} enthält die Punkte seiner Bäume nicht: Die Datei stammt von einem älteren RegenScan oder ist nur eine Kopie der Layer. Kartieren Sie die Probefläche neu oder starten Sie, wenn Sie ihre segmentierte Punktwolke haben, «Mit bearbeiteten Stämmen neu rechnen».</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has lost its layer “{name}”. Map the plot again.</source>
      <translation>In {path} fehlt der Layer «{name}». Kartieren Sie die Probefläche neu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has no map of the plot “{plot_id}”. Its plots are: {plots}.</source>
      <translation>{path} hat keine Karte der Probefläche «{plot_id}». Die Probeflächen darin sind: {plots}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>The points that {path} keeps of its trees are damaged. Map the plot again.</source>
      <translation>Die Punkte, die {path} von seinen Bäumen aufbewahrt, sind beschädigt. Kartieren Sie die Probefläche neu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}</source>
      <translation>Baum {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Shrub {tree_id}</source>
      <translation>Strauch {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Herb {tree_id}</source>
      <translation>Kraut {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Dead wood {tree_id}</source>
      <translation>Totholz {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Rock {tree_id}</source>
      <translation>Fels {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Artefact {tree_id}</source>
      <translation>Fremdobjekt {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, mature</source>
      <translation>Baum {tree_id}, Altbaum</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, established</source>
      <translation>Baum {tree_id}, gesichert</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, unestablished</source>
      <translation>Baum {tree_id}, ungesichert</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan shows no plant here.</source>
      <translation>Der Scan zeigt hier keine Pflanze.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>You have checked this one.</source>
      <translation>Dieses Objekt haben Sie geprüft.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be no tree.</source>
      <translation>Vielleicht ist es kein Baum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be a young tree.</source>
      <translation>Vielleicht ist es ein junger Baum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its stem is hard to measure, and its class rests on the DBH.</source>
      <translation>Sein Stamm ist schwer zu messen, und seine Klasse hängt vom BHD ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its DBH is close to the limit of mature trees.</source>
      <translation>Sein BHD liegt nahe an der Grenze zum Altbestand.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its height is close to the limit of established regeneration.</source>
      <translation>Seine Höhe liegt nahe an der Grenze zur gesicherten Verjüngung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves it in doubt.</source>
      <translation>Nach dem Scan bleibt es zweifelhaft.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Much cover rests on it.</source>
      <translation>Viel Deckung hängt davon ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves little doubt.</source>
      <translation>Der Scan lässt kaum Zweifel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/saving.py" />
      <source>These stand outside the plot, so they count only with what reaches over it and have no row: {ids}.</source>
      <translation>Diese stehen ausserhalb der Probefläche; sie zählen nur mit dem, was hineinragt, und haben keine Zeile: {ids}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>Choose a neighbour to merge number {tree_id} into.</source>
      <translation>Wählen Sie einen Nachbarn, mit dem Nummer {tree_id} vereinigt werden soll.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>{path} was mapped again or has got new trees since the review began. Open it anew.</source>
      <translation>{path} wurde seit Beginn der Prüfung neu kartiert oder hat neue Bäume erhalten. Öffnen Sie die Karte neu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>These columns are computed, so your changes in them do not count: {columns}.</source>
      <translation>Diese Spalten werden berechnet; Ihre Änderungen darin zählen deshalb nicht: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “others” was drawn or split by hand, and has no points in the scan. Move it to a layer of your own, or delete it.</source>
      <translation>Das Objekt {fid} im Layer «others» wurde von Hand gezeichnet oder geteilt und hat keine Punkte im Scan. Verschieben Sie es in einen eigenen Layer, oder löschen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “stems” has no position. Give it one, or delete it.</source>
      <translation>Das Objekt {fid} im Layer «stems» hat keine Position. Geben Sie ihm eine, oder löschen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/update.py" />
      <source>Updating the map</source>
      <translation>Karte wird nachgeführt</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the south</source>
      <translation>Von Süden</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the east</source>
      <translation>Von Osten</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>No stem of {table} stands near a mapped tree. Check the plot ids, the CRS, the azimuth unit and the matching distance.</source>
      <translation>Kein Stamm aus {table} steht nahe bei einem kartierten Baum. Prüfen Sie die Kennungen der Probeflächen, das KBS, die Azimuteinheit und die Zuordnungsdistanz.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Field stems that have no mapped tree of about their size within the matching distance: {count}.</source>
      <translation>Feldstämme ohne kartierten Baum ähnlicher Grösse innerhalb der Zuordnungsdistanz: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Trees that have another species in the map, which they keep: {count}.</source>
      <translation>Bäume, die in der Karte eine andere Baumart haben und sie behalten: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>{table} names no species. Give it a column called species.</source>
      <translation>{table} nennt keine Baumarten. Fügen Sie eine Spalte namens species hinzu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>The list of plots is empty. Give at least one plot, or none to map the whole scan.</source>
      <translation>Die Liste der Probeflächen ist leer. Geben Sie mindestens eine an, oder lassen Sie die Liste weg, um den ganzen Scan zu kartieren.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>No plot was given, so the plot is the scan's whole extent of {area} m². And the scan has no CRS, so the map is in the scan's own coordinates and lines up with no other layer. Set “Scan CRS” if it has one.</source>
      <translation>Es wurde keine Probefläche angegeben; die Probefläche ist deshalb die ganze Ausdehnung des Scans von {area} m². Zudem hat der Scan kein KBS: Die Karte liegt in seinen eigenen Koordinaten und passt zu keinem anderen Layer. Setzen Sie «KBS des Scans», falls er eines hat.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the scan</source>
      <translation>Scan wird gelesen</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the cloud</source>
      <translation>Punktwolke wird gelesen</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Finding the ground and thinning</source>
      <translation>Boden wird gesucht, Punkte werden ausgedünnt</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Detecting stems</source>
      <translation>Stämme werden erkannt</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Measuring diameters</source>
      <translation>Durchmesser werden gemessen</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Separating trees</source>
      <translation>Bäume werden getrennt</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Mapping cover</source>
      <translation>Deckungsgrad wird kartiert</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Counting juvenile stems</source>
      <translation>Jungwuchsstämmchen werden gezählt</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/copying.py" />
      <source>{path} exists already. Choose a new name.</source>
      <translation>{path} gibt es schon. Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>No stem stands outside the plot, so crowns that reach in may be given to the wrong tree. Use the cloud from “2. Detect stems” (detectstems), which adds the buffer's stems.</source>
      <translation>Kein Stamm steht ausserhalb der Probefläche; hereinragende Kronen können daher dem falschen Baum zugeteilt werden. Verwenden Sie die Punktwolke aus «2. Stämme erkennen» (detectstems), welche die Stämme des Puffers ergänzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>The stems and the cloud come from different runs, so their numbers mean different trees. Choose the cloud that was written together with these stems, or edit the map and run “Update map” (updatemap).</source>
      <translation>Die Stämme und die Punktwolke stammen aus verschiedenen Läufen; ihre Nummern meinen deshalb verschiedene Bäume. Wählen Sie die Punktwolke, die zusammen mit diesen Stämmen geschrieben wurde, oder bearbeiten Sie die Karte und starten Sie «Karte nachführen» (updatemap).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/outputs.py" />
      <source>The map is complete, but {path} was not written, and any file of that name is older. {reason}</source>
      <translation>Die Karte ist vollständig, aber {path} wurde nicht geschrieben; eine Datei dieses Namens ist älter. {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>{path} was made with “{label}” ({name}) = {earlier}, but this stage was given {now}. Use the same value, or start again from “1. Prepare cloud” (preparecloud).</source>
      <translation>{path} wurde mit «{label}» ({name}) = {earlier} erstellt, dieser Schritt erhielt aber {now}. Verwenden Sie denselben Wert oder beginnen Sie neu mit «1. Punktwolke aufbereiten» (preparecloud).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>“{label}” ({name}) = {now} has no effect at this stage: {path} was made with {earlier}.</source>
      <translation>«{label}» ({name}) = {now} hat in diesem Schritt keine Wirkung: {path} wurde mit {earlier} erstellt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>{path} has no trees yet. Run “4. Segment trees” (segmenttrees) first, and use its output.</source>
      <translation>{path} enthält noch keine Bäume. Führen Sie zuerst «4. Bäume segmentieren» (segmenttrees) aus und verwenden Sie die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Stems were added, moved or deleted since the trees in {path} were separated. Run “4. Segment trees” (segmenttrees) again with these stems, and use its output.</source>
      <translation>Seit die Bäume in {path} getrennt wurden, wurden Stämme hinzugefügt, verschoben oder gelöscht. Führen Sie «4. Bäume segmentieren» (segmenttrees) mit diesen Stämmen erneut aus und verwenden Sie die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>None of the plots lies in {path}. Check their CRS, or run “1. Prepare cloud” (preparecloud) with these plots.</source>
      <translation>Keine der Probeflächen liegt in {path}. Prüfen Sie ihr KBS oder führen Sie «1. Punktwolke aufbereiten» (preparecloud) mit diesen Probeflächen aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Plots left out, as they lie outside the cloud: {count}.</source>
      <translation>Ausgelassene Probeflächen, die ausserhalb der Punktwolke liegen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>None of the stems lies in the cloud. Check their CRS. A field table goes through “importstems”.</source>
      <translation>Keiner der Stämme liegt in der Punktwolke. Prüfen Sie ihr KBS. Eine Feldtabelle muss zuerst durch «Stammverteilungsplan importieren» (importstems).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>These stems lack the column mapped_as, as those of older maps do. So class and height_m are taken from the scan, and any edits of them do not count. Make those edits in the new map.</source>
      <translation>Diesen Stämmen fehlt die Spalte mapped_as, wie denen älterer Karten. Deshalb kommen class und height_m aus dem Scan, und Änderungen daran zählen nicht. Nehmen Sie solche Änderungen in der neuen Karte vor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems left out, as they lie outside the cloud or have no position: {count}.</source>
      <translation>Ausgelassene Stämme, die ausserhalb der Punktwolke liegen oder keine Position haben: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems have no column dbh_cm, so every diameter comes from the scan.</source>
      <translation>Die Stämme haben keine Spalte dbh_cm; alle Durchmesser stammen daher aus dem Scan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems renumbered, as their tree_id is not a whole number from 1 to {largest}: {count}.</source>
      <translation>Neu nummerierte Stämme, deren tree_id keine ganze Zahl von 1 bis {largest} ist: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems must be single points, but the layer holds a {kind}. Choose the stems layer.</source>
      <translation>Die Stämme müssen einzelne Punkte sein, der Layer enthält aber den Typ {kind}. Wählen Sie den Stammlayer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the DBH “{value}”. Give centimetres from 0 to {largest}, or no value.</source>
      <translation>Der Stamm {tree_id} hat den BHD «{value}». Geben Sie Zentimeter von 0 bis {largest} an, oder keinen Wert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the height “{value}”. Give metres from 0 to {largest}, or no value.</source>
      <translation>Der Stamm {tree_id} hat die Höhe «{value}». Geben Sie Meter von 0 bis {largest} an, oder keinen Wert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>Number {tree_id} has “{value}” in the column {column}. Give one of these: {choices}.</source>
      <translation>Nummer {tree_id} hat «{value}» in der Spalte {column}. Geben Sie einen dieser Werte an: {choices}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>This entry is needed. Add it.</source>
      <translation>Dieser Eintrag ist nötig. Fügen Sie ihn hinzu.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write yes or no.</source>
      <translation>Schreiben Sie yes oder no.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{other}” says this already. Keep one of the two.</source>
      <translation>«{other}» legt dies schon fest. Behalten Sie eines von beiden.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write a number, with a point for decimals, and one of these units: {units}.</source>
      <translation>Schreiben Sie eine Zahl mit Dezimalpunkt und eine dieser Einheiten: {units}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Did you mean “{near}”?</source>
      <translation>«{word}» ist unbekannt. Meinten Sie «{near}»?</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Choose one of: {known}.</source>
      <translation>«{word}» ist unbekannt. Wählen Sie aus: {known}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Protocol</source>
      <translation>Aufnahmeprotokoll</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>The protocol “{name}” is no preset, and no file that can be read. The presets are: {presets}.</source>
      <translation>Das Aufnahmeprotokoll «{name}» ist weder eine Voreinstellung noch eine lesbare Datei. Die Voreinstellungen sind: {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path} is not a protocol. Start from a copy of a preset.</source>
      <translation>{path} ist kein Aufnahmeprotokoll. Gehen Sie von der Kopie einer Voreinstellung aus.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>It is there twice. Keep one.</source>
      <translation>Das steht zweimal da. Behalten Sie eines.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Write a [section], an entry = value below one, or a # comment.</source>
      <translation>Schreiben Sie einen [Abschnitt], darunter einen Eintrag = Wert, oder einen # Kommentar.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path}, line {number}, “{line}”: {problem}</source>
      <translation>{path}, Zeile {number}, «{line}»: {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path} has no section [{section}]. Start from a copy of a preset.</source>
      <translation>{path} hat keinen Abschnitt [{section}]. Gehen Sie von der Kopie einer Voreinstellung aus.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Write [protocol] once, and give each subplot and class a name of its own, without commas.</source>
      <translation>Schreiben Sie [protocol] einmal, und geben Sie jeder Teilfläche und Klasse einen eigenen Namen ohne Komma.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>This does not suit the shape “{shape}”. Change one.</source>
      <translation>Das passt nicht zur Form «{shape}». Ändern Sie eines von beiden.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Name a subplot that stands above this one in the file.</source>
      <translation>Nennen Sie eine Teilfläche, die in der Datei über dieser steht.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Give rising whole numbers, such as 1, 5, 16.</source>
      <translation>Geben Sie aufsteigende ganze Zahlen an, etwa 1, 5, 16.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>The upper limit must lie above the lower one.</source>
      <translation>Die Obergrenze muss über der Untergrenze liegen.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Trees below breast height have no DBH. Change a limit.</source>
      <translation>Bäume unter Brusthöhe haben keinen BHD. Ändern Sie eine Grenze.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>It cuts the class “{name}”. Give a class limit.</source>
      <translation>Das teilt die Klasse «{name}». Geben Sie eine Klassengrenze an.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path}: a tree could be in both [class {first}] and [class {second}]. Change their limits.</source>
      <translation>{path}: Ein Baum könnte sowohl zu [class {first}] als auch zu [class {second}] gehören. Ändern Sie deren Grenzen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no preset “{preset}”. Choose one of: {presets}.</source>
      <translation>Es gibt keine Voreinstellung «{preset}». Zur Wahl stehen: {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no setting “{name}”. The reference page lists them all.</source>
      <translation>Es gibt keine Einstellung «{name}». Die Referenzseite führt alle auf.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/cover.py" />
      <source>The class breaks “{breaks}” cannot be used. Give rising whole numbers from 1 to 100, such as 1, 10, 25, 50.</source>
      <translation>Die Klassengrenzen «{breaks}» sind nicht verwendbar. Geben Sie aufsteigende ganze Zahlen von 1 bis 100 an, etwa 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>a whole number from {low} to {high}</source>
      <translation>eine ganze Zahl von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>from {low} to {high}</source>
      <translation>ein Wert von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>text</source>
      <translation>ein Text</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>The setting “{label}” ({name}) is {value}. It must be {wanted}.</source>
      <translation>Die Einstellung «{label}» ({name}) ist {value}. Zulässig ist {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Its unit is not known. Call the column {name}, in a format other than shapefile.</source>
      <translation>Die Einheit ist unbekannt. Nennen Sie die Spalte {name}, in einem anderen Format als Shapefile.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Plot “{plot}”, column “{column}” holds “{value}”. {problem}</source>
      <translation>Probefläche «{plot}», Spalte «{column}» enthält «{value}». {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>The protocol needs a value in the column “{column}” of the plots, but plot “{plot}” has none.</source>
      <translation>Das Aufnahmeprotokoll braucht einen Wert in der Spalte «{column}» der Probeflächen, aber Probefläche «{plot}» hat keinen.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} lies on its side or upside down: its trees grow along the axis {axis}, not {given}. Set “Up axis” to {axis}.</source>
      <translation>{scan} liegt auf der Seite oder steht auf dem Kopf: Die Bäume wachsen entlang der Achse {axis}, nicht {given}. Setzen Sie «Achse nach oben» auf {axis}.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} may be upside down, as its stems are above its crowns. Check “Up axis”.</source>
      <translation>{scan} steht vielleicht auf dem Kopf, denn die Stämme liegen über den Kronen. Prüfen Sie «Achse nach oben».</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The ground in {scan} appears twice, {offset} m apart in height, so the scans in it are not registered. Heights and cover will be wrong. Register the scans again.</source>
      <translation>Der Boden erscheint in {scan} doppelt, in der Höhe um {offset} m versetzt; die Scans darin sind also nicht registriert. Höhen und Deckungsgrad werden falsch. Registrieren Sie die Scans neu.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The stems in {scan} appear twice, {offset} m apart, so the scans in it are not registered. Stem counts, DBH and cover will be wrong. Register the scans again.</source>
      <translation>Die Stämme erscheinen in {scan} doppelt, um {offset} m versetzt; die Scans darin sind also nicht registriert. Stammzahlen, BHD und Deckungsgrad werden falsch. Registrieren Sie die Scans neu.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{scan} and {others} are not registered to each other: they are {misfit}. Stems appear twice, and counts, heights and cover will be wrong. Register the scans again, or map them one by one.</source>
      <translation>{scan} und {others} sind nicht aufeinander registriert: Sie sind {misfit}. Stämme erscheinen doppelt, und Stammzahlen, Höhen und Deckungsgrad werden falsch. Registrieren Sie die Scans neu, oder kartieren Sie sie einzeln.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>turned by about {angle}°</source>
      <translation>um etwa {angle}° verdreht</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart sideways</source>
      <translation>seitlich um {offset} m versetzt</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart in height</source>
      <translation>in der Höhe um {offset} m versetzt</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} cm. Every DBH is doubtful, and with it the basal area and which trees count as regeneration. Export the scan again with millimetres.</source>
      <translation>Die Koordinaten in {scan} sind auf Schritte von {step} cm gerundet. Jeder BHD ist zweifelhaft, und damit auch die Grundfläche und welche Bäume als Verjüngung zählen. Exportieren Sie den Scan neu mit Millimetern.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; use the unthinned scan if you have it.</source>
      <translation>Die Punkte von {scan} liegen etwa {spacing} cm auseinander. Kleine Bäume werden übersehen, und der Deckungsgrad wird zu niedrig; verwenden Sie wenn möglich den nicht ausgedünnten Scan.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scan is too coarse.</source>
      <translation>Probefläche {plot}: Auf {area} m² wurden keine Jungwuchsstämmchen gezählt, weil der Scan dort zu grob ist.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where foliage hides them.</source>
      <translation>Probefläche {plot}: Auf {area} m² wurden keine Jungwuchsstämmchen gezählt, weil Laub oder Nadeln sie dort verdecken.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scanner saw too little.</source>
      <translation>Probefläche {plot}: Auf {area} m² wurden keine Jungwuchsstämmchen gezählt, weil der Scanner dort zu wenig sah.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the scan misses part of {quadrants}, so juvenile stems per hectare are left empty.</source>
      <translation>Probefläche {plot}: Der Scan erfasst {quadrants} nur teilweise; die Jungwuchsstämmchen pro Hektar bleiben daher leer.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the juvenile stems are partly hidden, so their count is likely too low.</source>
      <translation>Probefläche {plot}: Die Jungwuchsstämmchen sind teilweise verdeckt; ihre Zahl ist daher wohl zu niedrig.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the published rules find {share} % as many juvenile stems as the default ones. They merge stems that touch and count steep branches.</source>
      <translation>Probefläche {plot}: Die publizierten Regeln finden {share} % der Zahl an Jungwuchsstämmchen, welche die Standardregeln finden. Sie verschmelzen Stämmchen, die sich berühren, und zählen Steiläste mit.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/mapping.py" />
      <source>Plot {plot}: the scan is too coarse, so juvenile stems per hectare are left empty.</source>
      <translation>Probefläche {plot}: Der Scan ist zu grob; die Jungwuchsstämmchen pro Hektar bleiben daher leer.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>The protocol asks for “{label}” ({name}) = {asked}, but the trees were measured with {used}.</source>
      <translation>Das Aufnahmeprotokoll verlangt «{label}» ({name}) = {asked}, aber die Bäume wurden mit {used} gemessen.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: trees under {floor} m are not found with this “Vegetation floor”, so these classes are counted in part or not at all: {names}.</source>
      <translation>Probefläche {plot_id}: Bäume unter {floor} m werden mit dieser «Untergrenze der Vegetation» nicht gefunden, daher sind diese Klassen nur teilweise oder gar nicht gezählt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: these subplots reach beyond the scan, so they are counted in part or not at all: {names}.</source>
      <translation>Probefläche {plot_id}: Diese Teilflächen reichen über den Scan hinaus, daher sind sie nur teilweise oder gar nicht gezählt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: much of these subplots is hidden, so they are counted in part or not at all: {names}.</source>
      <translation>Probefläche {plot_id}: Von diesen Teilflächen ist viel verdeckt, daher sind sie nur teilweise oder gar nicht gezählt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Trees as short as the minimum height for stocking, {height} m, are not found with these settings. Stocking is too low, and the gaps are too large.</source>
      <translation>Bäume von der Mindesthöhe für die Bestockung, {height} m, werden mit diesen Einstellungen nicht gefunden. Die Bestockung ist zu tief, und die Fehlstellen sind zu gross.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Without “Seed clumps” or “Trees without a stem”, next to no seedlings are found, so unestablished cover is far too low. Turn one of them on for that figure.</source>
      <translation>Ohne «Büsche als Bäume werten» oder «Bäume ohne Stamm» werden kaum Sämlinge gefunden. Der Deckungsgrad der ungesicherten Verjüngung ist daher viel zu tief. Schalten Sie dafür eines von beiden ein.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan did not reach it, so it and its plot have no figures.</source>
      <translation>Probefläche {plot_id}, {quadrant}: Der Scan hat den Quadranten nicht erreicht; er und seine Probefläche haben daher keine Kennzahlen.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan reached only {share} % of it, so cover may be too low.</source>
      <translation>Probefläche {plot_id}, {quadrant}: Der Scan hat nur {share} % des Quadranten erreicht; der Deckungsgrad kann daher zu niedrig sein.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}: the scan has no ground points, so how much of the understory it reached is unknown.</source>
      <translation>Probefläche {plot_id}: Der Scan hat keine Bodenpunkte; wie viel der Unterschicht er erreicht hat, ist daher unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/ranges.py" />
      <source>Plot {plot_id}: {share} % of it lies under plants that may or may not be young trees. They widen the range of the cover. Check them with “Review map”.</source>
      <translation>Probefläche {plot_id}: {share} % davon liegen unter Pflanzen, bei denen offen ist, ob sie junge Bäume sind. Sie verbreitern die Spanne des Deckungsgrads. Prüfen Sie sie mit «Karte prüfen».</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} is already normalised, so its z values are taken as heights above the ground.</source>
      <translation>{scan} ist bereits normalisiert; die z-Werte gelten daher als Höhen über Boden.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>Ground was found under only {share} % of {scan}. Check the heights of the smallest trees.</source>
      <translation>Nur unter {share} % von {scan} wurde Boden gefunden. Prüfen Sie die Höhen der kleinsten Bäume.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} has nearly as much noise under the ground as points on it, so heights may be some decimetres out. Remove the noise in the scanner's software, or use the unthinned scan.</source>
      <translation>{scan} hat fast so viel Rauschen unter dem Boden wie Punkte darauf; Höhen können daher um einige Dezimeter falsch sein. Entfernen Sie das Rauschen in der Software des Scanners, oder verwenden Sie den nicht ausgedünnten Scan.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>No ground was found in {scan}, so heights cannot be measured. Export the scan with its ground points or, if it holds heights above the ground, set “Ground” to normalised or heights. If z does not point upwards in it, set “Up axis”.</source>
      <translation>In {scan} wurde kein Boden gefunden; Höhen lassen sich daher nicht messen. Exportieren Sie den Scan mit seinen Bodenpunkten oder, falls er Höhen über Boden enthält, setzen Sie «Boden» auf normalised oder heights. Zeigt z darin nicht nach oben, setzen Sie «Achse nach oben».</translation>
    </message>
    <message>
      <location filename="../core/stages/voxels/thinning.py" />
      <source>{scan} fills more than {limit} million cells after thinning, too many for one run. Use smaller plots, or map them one by one with “Map an inventory”.</source>
      <translation>{scan} füllt nach dem Ausdünnen mehr als {limit} Millionen Zellen, zu viele für einen Lauf. Verwenden Sie kleinere Probeflächen oder kartieren Sie sie einzeln mit «Inventur kartieren».</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Review map</source>
      <translation>Karte prüfen</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Switch on the plugin “Processing” in the plugin manager.</source>
      <translation>Schalten Sie in der Erweiterungsverwaltung die Erweiterung «Processing» (Verarbeitung) ein.</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Packages are missing: {names}</source>
      <translation>Es fehlen Pakete: {names}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{left} to go</source>
      <translation>noch {left}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>At stake: {cover:.1f} % of {quadrant}.</source>
      <translation>Es geht um {cover:.1f} % von {quadrant}.</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{height:.2f} m tall</source>
      <translation>{height:.2f} m hoch</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH guessed at {dbh:.0f} cm</source>
      <translation>BHD auf {dbh:.0f} cm geschätzt</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH {dbh:.1f} cm</source>
      <translation>BHD {dbh:.1f} cm</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Set its form</source>
      <translation>Diese Form setzen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Make it a tree of this class</source>
      <translation>Als Baum dieser Klasse zählen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>It is part of the neighbour that is drawn in purple</source>
      <translation>Es gehört zum violett gezeichneten Nachbarn</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The plant before</source>
      <translation>Die vorige Pflanze</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Confirm</source>
      <translation>Bestätigen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The map is right</source>
      <translation>Die Karte stimmt</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Skip</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Leave it open</source>
      <translation>Offenlassen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Type a DBH from the field</source>
      <translation>Einen BHD aus dem Feld eingeben</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Merge</source>
      <translation>Vereinen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Neighbour</source>
      <translation>Nachbar</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Choose another neighbour</source>
      <translation>Einen anderen Nachbarn wählen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add tree</source>
      <translation>Neuer Baum</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add a tree that was missed</source>
      <translation>Einen übersehenen Baum hinzufügen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>There is nothing here</source>
      <translation>Hier steht nichts</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Take back the last answer</source>
      <translation>Die letzte Antwort zurücknehmen</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Review</source>
      <translation>Prüfung</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Open a regeneration map</source>
      <translation>Eine Verjüngungskarte öffnen</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>No map in this project can be reviewed. Run “Map regeneration”, or open one with …</source>
      <translation>In diesem Projekt lässt sich keine Karte prüfen. Führen Sie «Verjüngung kartieren» aus, oder öffnen Sie eine mit …</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Your last answers could not be saved. Discard them?</source>
      <translation>Ihre letzten Antworten konnten nicht gespeichert werden. Verwerfen?</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Choose a plot.</source>
      <translation>Wählen Sie eine Probefläche.</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Save as</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>DBH in cm, then Enter</source>
      <translation>BHD in cm, dann Eingabetaste</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Answer with a key or a button. Click any plant to see it.</source>
      <translation>Antworten Sie mit Taste oder Knopf. Ein Klick auf die Karte zeigt jede Pflanze.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>{plant}: taken off the map.</source>
      <translation>{plant}: aus der Karte entfernt.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Type a number, such as 12.5, or press Esc.</source>
      <translation>Geben Sie eine Zahl wie 12.5 ein, oder drücken Sie Esc.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Click the missed tree on the map.</source>
      <translation>Klicken Sie in der Karte auf den übersehenen Baum.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Nothing is mapped there. Press + to add a tree.</source>
      <translation>Dort ist nichts kartiert. Mit + fügen Sie einen Baum hinzu.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>The last answer is taken back.</source>
      <translation>Die letzte Antwort ist zurückgenommen.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>That was the last one</source>
      <translation>Das war die letzte</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for those that you skipped.</source>
      <translation>Mit → kommen Sie zu den übersprungenen.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>No question is left. Look over the map: click any plant to see it, or add a tree that is missing.</source>
      <translation>Keine Frage ist mehr offen. Sehen Sie die Karte durch: Klicken Sie eine Pflanze an, oder fügen Sie einen fehlenden Baum hinzu.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>This plot is checked</source>
      <translation>Diese Probefläche ist geprüft</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for the next plot.</source>
      <translation>Mit → kommen Sie zur nächsten Probefläche.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Section at {height:g} m</source>
      <translation>Schnitt auf {height:g} m</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>It has no points here.</source>
      <translation>Hier hat es keine Punkte.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Stem curve</source>
      <translation>Schaftkurve</translation>
    </message>
    <message>
      <location filename="../provider/review/temporary.py" />
      <source>QGIS deletes this map on closing.</source>
      <translation>QGIS löscht diese Karte beim Beenden.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The side of a square plot or the diameter of a circular one. Polygons keep their own size.</source>
      <translation>Die Seitenlänge einer quadratischen oder der Durchmesser einer kreisförmigen Probefläche. Polygone behalten ihre Grösse.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot shape</source>
      <translation>Probeflächenform</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The shape drawn around a centre point.</source>
      <translation>Die Form, die um ein Zentrum gezeichnet wird.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot rotation</source>
      <translation>Probeflächendrehung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Turns the plot and its quadrants clockwise from grid north.</source>
      <translation>Dreht die Probefläche und ihre Quadranten von Gitternord aus im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>First quadrant</source>
      <translation>Erster Quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The quadrant that is called Q1.</source>
      <translation>Der Quadrant, der Q1 heisst. NE ist Nordost, SE Südost.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Quadrant order</source>
      <translation>Reihenfolge der Quadranten</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The way the numbers run from Q1.</source>
      <translation>Die Richtung, in der ab Q1 gezählt wird.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>clockwise</source>
      <translation>im Uhrzeigersinn</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>anticlockwise</source>
      <translation>im Gegenuhrzeigersinn</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Inventory protocol</source>
      <translation>Aufnahmeprotokoll der Inventur</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts trees by size class in an inventory's subplots: swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn, or a file of your own. It chooses breast height and how it is taken, unless you set these.</source>
      <translation>Zählt die Bäume auch nach Grössenklasse in den Teilflächen einer Inventur: swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn oder eine eigene Datei. Es bestimmt die Brusthöhe und wie sie gemessen wird, sofern Sie dies nicht selbst einstellen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scan CRS</source>
      <translation>KBS des Scans</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The scan's coordinate system, such as EPSG:2056. Overrides the one in the file.</source>
      <translation>Das Koordinatensystem des Scans, etwa EPSG:2056. Hat Vorrang vor dem in der Datei.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Buffer</source>
      <translation>Puffer</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far around the plot the scan is read, so that crowns reaching in keep their stems.</source>
      <translation>Wie weit um die Probefläche der Scan gelesen wird, damit hereinragende Kronen ihre Stämme behalten.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto finds the ground, and recognises a normalised scan. class2 takes the points of class 2. heights takes the file's dimension of heights above ground. normalised takes z as the height.</source>
      <translation>auto findet den Boden und erkennt einen normalisierten Scan. class2 nimmt die Punkte der Klasse 2. heights nimmt das Attribut der Datei mit den Höhen über Boden. normalised nimmt z als Höhe.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto</source>
      <translation>auto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>class2</source>
      <translation>class2</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>heights</source>
      <translation>heights</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>normalised</source>
      <translation>normalised</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Unit of x and y</source>
      <translation>Einheit von x und y</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's x and y. auto takes the unit of its CRS, or else metres.</source>
      <translation>Die Einheit von x und y im Scan. auto nimmt die Einheit seines KBS, sonst Meter.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>ft</source>
      <translation>ft</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>us-ft</source>
      <translation>us-ft</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>cm</source>
      <translation>cm</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Unit of z</source>
      <translation>Einheit von z</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's z. auto takes the unit of its vertical CRS, or else that of x and y.</source>
      <translation>Die Einheit von z im Scan. auto nimmt die Einheit seines Höhenbezugssystems, sonst die von x und y.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scanner bearing</source>
      <translation>Scannerausrichtung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Places a scan in scanner coordinates: its origin goes to the plot centre, and its y axis points this way, clockwise from grid north. Leave it empty for a georeferenced scan.</source>
      <translation>Platziert einen Scan in Scannerkoordinaten: Sein Ursprung kommt ins Probeflächenzentrum, und seine y-Achse zeigt in diese Richtung, von Gitternord aus im Uhrzeigersinn. Bei einem georeferenzierten Scan leer lassen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Up axis</source>
      <translation>Achse nach oben</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The axis of the scan that points to the sky. Phones often save y. The scan is turned upright as it is read.</source>
      <translation>Die Achse des Scans, die zum Himmel zeigt. Smartphones speichern oft y. Der Scan wird beim Lesen aufgerichtet.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>z</source>
      <translation>z</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>y</source>
      <translation>y</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>x</source>
      <translation>x</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>-z</source>
      <translation>-z</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>-y</source>
      <translation>-y</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>-x</source>
      <translation>-x</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Remove noise</source>
      <translation>Rauschen entfernen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Drops points that float alone in the air or under the ground.</source>
      <translation>Verwirft Punkte, die einzeln in der Luft oder unter dem Boden liegen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Thinning</source>
      <translation>Punktausdünnung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>graded keeps a point per 1 cm around breast height, per 2 cm in the understory and per 5 cm elsewhere. uniform keeps a point per cubic centimetre of all vegetation, and needs much more memory.</source>
      <translation>graded behält um die Brusthöhe einen Punkt pro 1 cm, in der Unterschicht pro 2 cm und sonst pro 5 cm. uniform behält in der ganzen Vegetation einen Punkt pro Kubikzentimeter und braucht viel mehr Arbeitsspeicher.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>graded</source>
      <translation>graded</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>uniform</source>
      <translation>uniform</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height</source>
      <translation>Brusthöhe</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The height at which stems are placed and measured.</source>
      <translation>Die Höhe, in der Stämme verortet und gemessen werden.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height from uphill</source>
      <translation>Brusthöhe bergseitig</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts breast height from the ground on the uphill side of a stem, not from the middle of its foot.</source>
      <translation>Misst die Brusthöhe vom Boden auf der Bergseite eines Stamms aus, nicht von der Mitte seines Fusses.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height along the stem</source>
      <translation>Brusthöhe entlang des Stamms</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes breast height along a leaning or bent stem, not straight up.</source>
      <translation>Nimmt die Brusthöhe entlang eines schiefen oder krummen Stamms, nicht senkrecht.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Vegetation floor</source>
      <translation>Untergrenze der Vegetation</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Anything lower counts as herbs, and gives no cover.</source>
      <translation>Was niedriger ist, gilt als Krautschicht und zählt nicht zum Deckungsgrad.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Voxel size</source>
      <translation>Voxelgrösse</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The cell size for finding stems and separating trees.</source>
      <translation>Die Zellgrösse für das Finden der Stämme und das Trennen der Bäume.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Flatten the terrain</source>
      <translation>Gelände einebnen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Works on heights above the ground in place of elevations, which shears the crowns on a slope.</source>
      <translation>Rechnet mit Höhen über Boden statt über Meer, was die Kronen am Hang verzerrt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Opening</source>
      <translation>Morphologische Öffnung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary keeps the voxels into which a whole line fits. graded measures how far each line stands out from its surroundings, and so also finds thin, sparse and half-hidden stems.</source>
      <translation>binary behält die Voxel, in die eine ganze Linie passt. graded misst, wie stark sich jede Linie von ihrer Umgebung abhebt, und findet so auch dünne, spärlich erfasste und halb verdeckte Stämme.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary</source>
      <translation>binary</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Line length</source>
      <translation>Linienlänge</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The length of the 17 lines of the binary opening.</source>
      <translation>Die Länge der 17 Linien der binären Öffnung.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>voxels</source>
      <translation>Voxel</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Seed clumps</source>
      <translation>Büsche als Bäume werten</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also takes clumps that rise from the ground as trees, where they are too short or bushy to show a stem.</source>
      <translation>Wertet auch vom Boden aufragende Büsche als Bäume, wenn sie zu klein oder zu buschig sind, um einen Stamm zu zeigen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees without a stem</source>
      <translation>Bäume ohne Stamm</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes each piece of vegetation that rises from the floor and touches no stem as one tree. “Seed clumps” replaces it.</source>
      <translation>Wertet jedes Stück Vegetation, das von der Untergrenze aufsteigt und keinen Stamm berührt, als einen Baum. «Büsche als Bäume werten» ersetzt dies.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Split forks</source>
      <translation>Zwiesel trennen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts each stem of a tree that forks below breast height as a tree of its own.</source>
      <translation>Zählt jeden Stamm eines Baums, der sich unter der Brusthöhe gabelt, als eigenen Baum.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Refine circles</source>
      <translation>Kreise verfeinern</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fits cylinders to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.</source>
      <translation>Passt Zylinder quer zur Stammachse an die Punkte an. Sonst ergibt sich der BHD in Stufen von 2 cm.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Labelling</source>
      <translation>Baumzuordnung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paths gives each voxel to the stem it is best connected to. spectral uses the stem-constrained embedding.</source>
      <translation>paths teilt jedes Voxel dem Stamm zu, mit dem es am besten verbunden ist. spectral verwendet die an die Stämme gebundene Einbettung.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paths</source>
      <translation>paths</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>spectral</source>
      <translation>spectral</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Weigh paths</source>
      <translation>Pfade gewichten</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Lets paths rise cheaply in the canopy, and makes a change of foliage density dear.</source>
      <translation>Macht den Aufstieg der Pfade im Kronendach billig und einen Wechsel der Laubdichte teuer.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smooth labels</source>
      <translation>Zuordnung glätten</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Moves the borders between trees with a Markov random field.</source>
      <translation>Verschiebt die Grenzen zwischen Bäumen mit einem Markov-Zufallsfeld.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trim small crowns</source>
      <translation>Kleine Kronen eingrenzen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives foliage outside the bulk of a small tree's crown to the larger trees that touch it.</source>
      <translation>Teilt Laub ausserhalb des Kronenkerns eines kleinen Baums den grösseren Bäumen zu, die es berühren.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Leave out dead wood</source>
      <translation>Totholz auslassen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps logs, stumps and rocks out of the trees.</source>
      <translation>Hält liegende Stämme, Stöcke und Felsblöcke aus den Bäumen heraus.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Measure up the stem</source>
      <translation>Stamm aufwärts messen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives mature trees a diameter every 0.5 m, as far up as their bark is seen, and a volume.</source>
      <translation>Gibt Altbäumen alle 0.5 m einen Durchmesser, so weit ihre Rinde sichtbar ist, und ein Volumen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Tell trees from other things</source>
      <translation>Bäume von anderem unterscheiden</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps shrubs, herbs, dead wood, rock and gear out of the regeneration, and maps them in a layer of their own.</source>
      <translation>Hält Sträucher, Kräuter, Totholz, Fels und Geräte aus der Verjüngung heraus und kartiert sie in einem eigenen Layer.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A file from “Learn forms”, which knows the plants of your forest.</source>
      <translation>Eine Datei aus «Formen lernen», die die Pflanzen Ihres Waldes kennt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cover classes</source>
      <translation>Deckungsgradklassen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: the Swiss NFI's &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. Your own class breaks override both.</source>
      <translation>paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: die Klassen des Schweizer LFI, &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. Eigene Klassengrenzen haben Vorrang vor beiden.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paper</source>
      <translation>paper</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>nfi</source>
      <translation>nfi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Own class breaks</source>
      <translation>Eigene Klassengrenzen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The lowest whole per cent of each class from the second on, such as 1, 10, 25, 50.</source>
      <translation>Der niedrigste ganze Prozentwert jeder Klasse ab der zweiten, etwa 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>DBH threshold</source>
      <translation>BHD-Schwelle</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees of this DBH or more are mature.</source>
      <translation>Bäume ab diesem BHD gehören zum Altbestand.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Height of establishment</source>
      <translation>Höhe der gesicherten Verjüngung</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Regeneration taller than this is established.</source>
      <translation>Höhere Verjüngung gilt als gesichert.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Guess DBH from the scan's trees</source>
      <translation>BHD aus den Bäumen des Scans schätzen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Where a stem cannot be measured, takes the DBH of the well-measured trees of like height, if there are enough, in place of 0.014 × height.</source>
      <translation>Nimmt für einen nicht messbaren Stamm statt 0.014 × Höhe den BHD der gut gemessenen Bäume ähnlicher Höhe, sofern es genug davon gibt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trust good rings</source>
      <translation>Guten Stammquerschnitten vertrauen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A DBH under half or over twice 0.014 × height is replaced by that value. With this on, only a weak DBH is, so that slender poles and snags keep theirs.</source>
      <translation>Ein BHD unter der Hälfte oder über dem Doppelten von 0.014 × Höhe wird durch diesen Wert ersetzt. Ist dies eingeschaltet, gilt das nur für einen wenig verlässlichen BHD, sodass schlanke Stangen und Dürrständer ihren behalten.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Rasters of the scan</source>
      <translation>Raster des Scans</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Writes the understory's height and a slice at breast height into a folder beside the map, to check it by.</source>
      <translation>Schreibt die Höhe des Unterwuchses und einen Schnitt auf Brusthöhe in einen Ordner neben der Karte, um sie daran zu prüfen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum distance</source>
      <translation>Bestockung: Mindestabstand</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts the young trees that stand at least this far apart, and maps the gaps that have none.</source>
      <translation>Zählt auch die Jungbäume, die mindestens so weit auseinander stehen, und kartiert die Fehlstellen ohne solche.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum height</source>
      <translation>Bestockung: Mindesthöhe</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shorter trees do not count as stocking.</source>
      <translation>Kleinere Bäume zählen nicht zur Bestockung.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile voxel size</source>
      <translation>Voxelgrösse für Jungwuchs</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stems closer than two voxels count as one.</source>
      <translation>Stämmchen mit weniger als zwei Voxeln Abstand zählen als eines.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Top of the stem band</source>
      <translation>Obergrenze des Stammbands</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stems are traced from the floor to here.</source>
      <translation>Jungwuchsstämmchen werden von der Untergrenze der Vegetation bis hierhin verfolgt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cone filter threshold</source>
      <translation>Schwelle des Kegelfilters</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A voxel stays if the upright double cone around it holds more filled voxels than this.</source>
      <translation>Ein Voxel bleibt, wenn der senkrechte Doppelkegel darum mehr gefüllte Voxel enthält als dieser Wert.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Aggregation threshold</source>
      <translation>Aggregationsschwelle</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fragments are joined while extent × straightness × gap factor is above this.</source>
      <translation>Fragmente werden verbunden, solange Ausdehnung × Geradheit × Lückenfaktor über diesem Wert liegt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shortest juvenile stem</source>
      <translation>Kürzestes Jungwuchsstämmchen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The least visible length of a stem's axis.</source>
      <translation>Die kleinste sichtbare Länge einer Stammachse.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stem rules</source>
      <translation>Regeln für Jungwuchsstämmchen</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>rooted separates stems that touch, joins fragments by their direction, and leaves out side branches. length thins the scan to the paper's sampling, takes one axis from each fragment, and counts whatever is long enough.</source>
      <translation>rooted trennt Stämmchen, die sich berühren, verbindet Fragmente nach ihrer Richtung und lässt Seitenäste aus. length dünnt den Scan auf die Punktdichte der Publikation aus, nimmt aus jedem Fragment eine Achse und zählt alles, was lang genug ist.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>rooted</source>
      <translation>rooted</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>length</source>
      <translation>length</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Azimuth unit</source>
      <translation>Azimuteinheit</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto takes it from the column's name: azimuth_gon or azimuth_deg.</source>
      <translation>auto entnimmt sie dem Spaltennamen: azimuth_gon oder azimuth_deg.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Compass offset</source>
      <translation>Kompasskorrektur</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Added to each azimuth: the angle from grid north, clockwise, to the crew's north.</source>
      <translation>Wird zu jedem Azimut addiert: der Winkel von Gitternord im Uhrzeigersinn zum Norden des Aufnahmeteams.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Matching distance</source>
      <translation>Zuordnungsdistanz</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far apart a field stem and a mapped stem may be.</source>
      <translation>Wie weit ein im Feld erfasster und ein kartierter Stamm auseinanderliegen dürfen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smallest DBH recorded</source>
      <translation>Kluppschwelle</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The crew's calliper limit. Thinner stems count as neither omitted nor false.</source>
      <translation>Der kleinste BHD, den das Aufnahmeteam erfasst hat. Dünnere Stämme gelten weder als übersehen noch als falsch erkannt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Survey radius</source>
      <translation>Aufnahmeradius</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far from the plot's centre the crew recorded stems. 0 means the whole plot.</source>
      <translation>Bis zu welcher Distanz vom Zentrum das Aufnahmeteam Stämme erfasst hat. 0 heisst die ganze Probefläche.</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem map</source>
      <translation>Stammverteilungsplan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Turn (°)</source>
      <translation>Drehung (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift east (m)</source>
      <translation>Verschiebung Ost (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift north (m)</source>
      <translation>Verschiebung Nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partners</source>
      <translation>Partner</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems in the map</source>
      <translation>Stämme im Plan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual, RMS (m)</source>
      <translation>Restabstand, RMS (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the turn (°)</source>
      <translation>Fehler der Drehung (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the shift (m)</source>
      <translation>Fehler der Verschiebung (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Chance</source>
      <translation>Zufallswahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Alignment stems</source>
      <translation>Stämme der Ausrichtung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field id</source>
      <translation>ID der Feldaufnahme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Has a partner</source>
      <translation>Hat einen Partner</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual (m)</source>
      <translation>Restabstand (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual east (m)</source>
      <translation>Restabstand Ost (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual north (m)</source>
      <translation>Restabstand Nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field DBH (cm)</source>
      <translation>BHD im Feld (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partner's DBH (cm)</source>
      <translation>BHD des Partners (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover errors</source>
      <translation>Fehler des Deckungsgrads</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MBE (classes)</source>
      <translation>MBE (Klassen)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (classes)</source>
      <translation>MAE (Klassen)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MBE (%)</source>
      <translation>MBE (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (%)</source>
      <translation>MAE (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Best constant class</source>
      <translation>Beste konstante Klasse</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (classes)</source>
      <translation>MAE der Konstante (Klassen)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (%)</source>
      <translation>MAE der Konstante (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by quadrant</source>
      <translation>Deckungsgrad je Quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference (%)</source>
      <translation>Differenz (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Confusion matrices</source>
      <translation>Konfusionsmatrizen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem matches</source>
      <translation>Stammzuordnungen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Offset (m)</source>
      <translation>Lageabweichung (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem errors</source>
      <translation>Fehler der Stammerkennung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Recall</source>
      <translation>Vollständigkeit (Recall)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Precision</source>
      <translation>Korrektheit (Precision)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH pairs</source>
      <translation>BHD-Paare</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH bias (cm)</source>
      <translation>BHD-Verzerrung (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH RMSE (cm)</source>
      <translation>BHD-RMSE (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Position RMSE (m)</source>
      <translation>Lage-RMSE (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Count errors</source>
      <translation>Fehler der Stammzahlen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size class</source>
      <translation>Grössenklasse</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Of these, counted in part</source>
      <translation>Davon teilweise gezählt</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, field</source>
      <translation>Stämme, Feld</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, scan</source>
      <translation>Stämme, Scan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Bias (stems)</source>
      <translation>Systematischer Fehler (Stämme)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error of the bias</source>
      <translation>Standardfehler des systematischen Fehlers</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (stems)</source>
      <translation>MAE (Stämme)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Close (%)</source>
      <translation>Nahe beieinander (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts against the field</source>
      <translation>Stammzahlen im Vergleich zum Feld</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stratum</source>
      <translation>Stratum</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Figure</source>
      <translation>Kennzahl</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots missing</source>
      <translation>Fehlende Probeflächen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error</source>
      <translation>Standardfehler</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots counted in part</source>
      <translation>Teilweise gezählte Probeflächen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, older</source>
      <translation>Baum, vorher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, newer</source>
      <translation>Baum, nachher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fate</source>
      <translation>Schicksal</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Why hidden</source>
      <translation>Warum verdeckt</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, older</source>
      <translation>Klasse, vorher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, newer</source>
      <translation>Klasse, nachher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, older (m)</source>
      <translation>Höhe, vorher (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, newer (m)</source>
      <translation>Höhe, nachher (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, older (cm)</source>
      <translation>BHD, vorher (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, newer (cm)</source>
      <translation>BHD, nachher (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by quadrant</source>
      <translation>Veränderung je Quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, older (%)</source>
      <translation>Gesichert, vorher (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, newer (%)</source>
      <translation>Gesichert, nachher (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, change (points)</source>
      <translation>Gesichert, Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, lowest change (points)</source>
      <translation>Gesichert, kleinste Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, highest change (points)</source>
      <translation>Gesichert, grösste Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, older (%)</source>
      <translation>Ungesichert, vorher (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, newer (%)</source>
      <translation>Ungesichert, nachher (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, change (points)</source>
      <translation>Ungesichert, Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, lowest change (points)</source>
      <translation>Ungesichert, kleinste Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, highest change (points)</source>
      <translation>Ungesichert, grösste Veränderung (Punkte)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by plot</source>
      <translation>Veränderung je Probefläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Survivors</source>
      <translation>Überlebende</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>New trees</source>
      <translation>Neue Bäume</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lost trees</source>
      <translation>Ausgefallene Bäume</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Hidden trees</source>
      <translation>Verdeckte Bäume</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover gained and lost</source>
      <translation>Gewonnene und verlorene Deckung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change</source>
      <translation>Veränderung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, older</source>
      <translation>Stämme, vorher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, newer</source>
      <translation>Stämme, nachher</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lowest change</source>
      <translation>Kleinste Veränderung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Highest change</source>
      <translation>Grösste Veränderung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change per ha</source>
      <translation>Veränderung pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Correction</source>
      <translation>Korrektur</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the scan</source>
      <translation>Aus dem Scan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the user</source>
      <translation>Von Hand gesetzt</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Subplots</source>
      <translation>Teilflächen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size classes</source>
      <translation>Grössenklassen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Radius (m)</source>
      <translation>Radius (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area factor (m²/ha)</source>
      <translation>Zählfaktor (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Distance (m)</source>
      <translation>Distanz (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Assumed</source>
      <translation>Angenommen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by subplot</source>
      <translation>Stammzahlen je Teilfläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Limits</source>
      <translation>Grenzen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha</source>
      <translation>Stammzahl pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per acre</source>
      <translation>Stammzahl pro Acre</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean height (m)</source>
      <translation>Mittlere Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Score</source>
      <translation>Häufigkeitsstufe</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by plot</source>
      <translation>Stammzahlen je Probefläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha, whole plot</source>
      <translation>Stammzahl pro ha, ganze Probefläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area, whole plot (m²/ha)</source>
      <translation>Grundfläche, ganze Probefläche (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status, whole plot</source>
      <translation>Status, ganze Probefläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by species</source>
      <translation>Deckungsgrad nach Baumart</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover (%)</source>
      <translation>Deckungsgrad gesichert (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover class</source>
      <translation>Deckungsgradklasse gesichert</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover (%)</source>
      <translation>Deckungsgrad ungesichert (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover class</source>
      <translation>Deckungsgradklasse ungesichert</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mature stems per ha</source>
      <translation>Stammzahl Altbestand pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established stems per ha</source>
      <translation>Stammzahl gesichert pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished stems per ha</source>
      <translation>Stammzahl ungesichert pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Share of stems (%)</source>
      <translation>Stammzahlanteil (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by species</source>
      <translation>Stammzahlen nach Baumart</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patch</source>
      <translation>Horst</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fragments</source>
      <translation>Fragmente</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Voxels</source>
      <translation>Voxel</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lean (°)</source>
      <translation>Neigung (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile axes</source>
      <translation>Achsen der Jungwuchsstämmchen</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patches</source>
      <translation>Horste</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems visible (%)</source>
      <translation>Sichtbare Stämmchen (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Other things</source>
      <translation>Andere Objekte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Number</source>
      <translation>Nummer</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form confidence</source>
      <translation>Sicherheit der Form</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Doubt</source>
      <translation>Grund des Zweifels</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Set by the user</source>
      <translation>Von Hand gesetzt</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, low (%)</source>
      <translation>Deckungsgrad gesichert, min. (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, high (%)</source>
      <translation>Deckungsgrad gesichert, max. (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, low (%)</source>
      <translation>Deckungsgrad ungesichert, min. (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, high (%)</source>
      <translation>Deckungsgrad ungesichert, max. (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile stems per ha</source>
      <translation>Jungwuchsstämmchen pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shrub cover (%)</source>
      <translation>Deckungsgrad Sträucher (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Herb cover (%)</source>
      <translation>Deckungsgrad Kräuter (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Dead wood cover (%)</source>
      <translation>Deckungsgrad Totholz (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Undecided cover (%)</source>
      <translation>Deckungsgrad unentschieden (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³/ha)</source>
      <translation>Schaftvolumen (m³/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Volume extrapolated (%)</source>
      <translation>Volumen extrapoliert (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tally trees per ha</source>
      <translation>Probebäume pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area of tally trees (m²/ha)</source>
      <translation>Grundfläche der Probebäume (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status of the tally</source>
      <translation>Status der Probebaumzählung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Well-spaced stems per ha</source>
      <translation>Gut verteilte Stämme pro ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Gaps (%)</source>
      <translation>Fehlstellen (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Compass</source>
      <translation>Himmelsrichtung</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH source</source>
      <translation>Herkunft des BHD</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH quality</source>
      <translation>Qualität des BHD</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH from the scan (cm)</source>
      <translation>BHD aus dem Scan (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Found by</source>
      <translation>Gefunden durch</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (gon)</source>
      <translation>Azimut (gon)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI tally tree</source>
      <translation>LFI-Probebaum</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³)</source>
      <translation>Schaftvolumen (m³)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter at 7 m (cm)</source>
      <translation>Durchmesser in 7 m Höhe (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mapped as</source>
      <translation>Kartiert als</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Scanned area</source>
      <translation>Gescannte Fläche</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Point spacing (cm)</source>
      <translation>Punktabstand (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem sections</source>
      <translation>Stammquerschnitte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter (cm)</source>
      <translation>Durchmesser (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Quality</source>
      <translation>Qualität</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size (m)</source>
      <translation>Grösse (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Rotation (°)</source>
      <translation>Drehung (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI circles</source>
      <translation>LFI-Probekreise</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Smallest DBH (cm)</source>
      <translation>Kluppschwelle (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Algorithm</source>
      <translation>Algorithmus</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Format version</source>
      <translation>Formatversion</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Program version</source>
      <translation>Programmversion</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Finished</source>
      <translation>Beendet am</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Time per stage (s)</source>
      <translation>Zeit je Schritt (s)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Layers</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems between stages</source>
      <translation>Stämme zwischen den Schritten</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>In a plot</source>
      <translation>In einer Probefläche</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>All stages</source>
      <translation>Alle Schritte</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Plot size (m)</source>
      <translation>Probeflächengrösse (m)</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Runs the five stages in turn. The result is that of “Map regeneration”.</source>
      <translation>Führt die fünf Schritte nacheinander aus. Das Ergebnis ist das von «Verjüngung kartieren».</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Measures, segments and maps again, after you have added, moved or deleted stems, or typed in a DBH.</source>
      <translation>Misst, segmentiert und kartiert erneut, nachdem Sie Stämme hinzugefügt, verschoben oder gelöscht oder einen BHD eingetragen haben.</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Re-run from edited stems</source>
      <translation>Mit bearbeiteten Stämmen neu rechnen</translation>
    </message>
  </context>
</TS>
