<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <!-- Model-translated: no forester or native speaker has checked these texts. -->
  <context>
    <name>@default</name>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Add species from field data</source>
      <translation>Aggiungi le specie dai dati di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Pairs a crew's stem map with the trees of a map, and enters their species and other columns in it.
The map then also gives cover and counts by species. Trees that the crew did not record stay unknown, and the scan's own measurements stay.</source>
      <translation>Abbina il rilievo dei fusti di una squadra agli alberi di una mappa e vi inserisce le specie e le altre colonne.
La mappa dà allora copertura e conteggi anche per specie. Gli alberi non rilevati dalla squadra restano sconosciuti, e le misure della scansione vengono mantenute.</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Regeneration map</source>
      <translation>Carta della rinnovazione</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Found</source>
      <translation>Trovati</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Rows without a partner</source>
      <translation>Righe senza corrispondenza</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Align a scan to a stem map</source>
      <translation>Allinea una scansione al rilievo dei fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Finds the turn and shift that lay a scan's stems on the crew's stem map, from any starting position.
It refuses if there are too few trees, if the map is another plot's, or if two fits are about as good. Your scan is not changed.
To align and map in one go, give the stem map to “Map regeneration” under the advanced parameters.</source>
      <translation>Trova la rotazione e lo spostamento che portano i fusti di una scansione sul rilievo dei fusti della squadra, da qualsiasi posizione iniziale.
L’allineamento è rifiutato se gli alberi sono troppo pochi, se il rilievo è di un’altra area di saggio o se due soluzioni si equivalgono. La scansione non viene modificata.
Per allineare e cartografare in una volta, indicare il rilievo in «Cartografa la rinnovazione» tra i parametri avanzati.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Alignment</source>
      <translation>Allineamento</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>The moved points of the plot and its buffer, without colours or intensities.</source>
      <translation>I punti spostati dell’area di saggio e della fascia esterna, senza colori né intensità.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Aligned scan</source>
      <translation>Scansione allineata</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Choose a field stem map.</source>
      <translation>Scegliere un rilievo dei fusti.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compare counts with field data</source>
      <translation>Confronta i conteggi con i dati di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compares the stems in each size class with a crew's count: bias, mean absolute error, and how often the two are close.
The map must have been made with an inventory protocol. Rows without a partner are listed.</source>
      <translation>Confronta i fusti di ogni classe dimensionale con il conteggio di una squadra: errore sistematico, errore medio assoluto e quanto spesso i due sono vicini.
La mappa deve essere stata fatta con un protocollo d’inventario. Le righe senza corrispondenza vengono elencate.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>With the columns plot_id, size_class and stems, or a column for each class; subplot is optional.</source>
      <translation>Con le colonne plot_id, size_class e stems, o una colonna per classe; subplot è facoltativa.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Comparison</source>
      <translation>Confronto</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Counts compared</source>
      <translation>Conteggi confrontati</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compare cover with field data</source>
      <translation>Confronta la copertura con i dati di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compares the mapped cover classes with a crew's: confusion matrices, mean bias and mean absolute error.
The classes are the map's, unless you choose others. Rows without a partner are listed. For charts, give the same field table to “Create report”.</source>
      <translation>Confronta le classi di copertura cartografate con quelle di una squadra di rilievo: matrici di confusione, errore sistematico medio ed errore assoluto medio.
Le classi sono quelle della carta, salvo altra scelta. Le righe senza corrispondenza vengono elencate. Per i grafici, fornire la stessa tabella di campo a «Crea rapporto».</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Established</source>
      <translation>Affermata</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Unestablished</source>
      <translation>Non affermata</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Compare stems with field data</source>
      <translation>Confronta i fusti con i dati di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Matches the stems one to one with a field stem map: found, omitted and false stems, and DBH errors.
If the crew recorded only larger trees, or only those in a circle, set their limits here.</source>
      <translation>Abbina i fusti uno a uno con un rilievo dei fusti: fusti trovati, omessi e falsi, ed errori del DPU.
Se la squadra ha rilevato solo gli alberi più grossi, o solo quelli entro un cerchio, indicare qui questi limiti.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Mapping</source>
      <translation>Cartografia</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Stages</source>
      <translation>Fasi</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Models</source>
      <translation>Modelli</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Reports and field checks</source>
      <translation>Rapporti e verifiche in campo</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Getting started</source>
      <translation>Primi passi</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>In QGIS, run “Install missing packages” and tick it under “Also install”.</source>
      <translation>In QGIS, eseguire «Installa i pacchetti mancanti» e spuntare il pacchetto in «Installa anche».</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or map a smaller plot.</source>
      <translation>La memoria del computer è esaurita. Chiudere altri programmi o cartografare un’area di saggio più piccola.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Tables</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Field stem map to align to</source>
      <translation>Rilievo dei fusti per l’allineamento</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>The scan is turned and shifted until its stems lie on these, wherever it lay before. A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>La scansione viene ruotata e spostata finché i suoi fusti cadono su questi, ovunque si trovasse. Una riga per albero: x e y, oppure plot_id, azimuth e distance; e dbh_cm dove è stato misurato.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>CRS of the field coordinates</source>
      <translation>SR delle coordinate di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Left empty, it is that of the plots.</source>
      <translation>Se vuoto, è quello delle aree di saggio.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Centre points or outlines, in any CRS. Left empty, the plot is the scan's whole extent.</source>
      <translation>Centri o perimetri, in qualsiasi SR. Se vuoto, l’area di saggio è l’intera estensione della scansione.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plots</source>
      <translation>Aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot id field</source>
      <translation>Campo con l’ID dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Left empty, a field such as plot_id or id is used.</source>
      <translation>Se vuoto, si usa un campo come plot_id o id.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot size field</source>
      <translation>Campo con la dimensione dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own size, in metres.</source>
      <translation>La dimensione di ciascuna area di saggio, in metri.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot rotation field</source>
      <translation>Campo con la rotazione dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own rotation, in degrees.</source>
      <translation>La rotazione di ciascuna area di saggio, in gradi.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Stems</source>
      <translation>Fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>The stems of the stage before, with your edits, or a field stem map with tree_id and dbh_cm.</source>
      <translation>I fusti della fase precedente, con le modifiche apportate, o un rilievo dei fusti con tree_id e dbh_cm.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>{path} cannot be opened as a layer. Check the file's name and format.</source>
      <translation>Impossibile aprire {path} come layer. Controllare il nome e il formato del file.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Manual (in English)</source>
      <translation>Manuale (in inglese)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Tutorial (in English)</source>
      <translation>Guida introduttiva (in inglese)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/map_group.py" />
      <source>Plot centres</source>
      <translation>Centri delle aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>The layer “{name}” has unsaved edits. Save them first.</source>
      <translation>Il layer «{name}» ha modifiche non salvate. Salvarle prima di continuare.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>Your edits in the layer “{name}” were saved.</source>
      <translation>Le modifiche al layer «{name}» sono state salvate.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Counting</source>
      <translation>Conteggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Plot</source>
      <translation>Area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Scan</source>
      <translation>Scansione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Point cloud</source>
      <translation>Nuvola di punti</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>DBH</source>
      <translation>DPU</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Crowns</source>
      <translation>Chiome</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Forms</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Juvenile stems</source>
      <translation>Fusticini</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Run</source>
      <translation>Elaborazione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Protocols</source>
      <translation>Protocolli</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Own protocol</source>
      <translation>Protocollo proprio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>In place of a preset. “Create plots” can write a copy of one for you to change.</source>
      <translation>Al posto di una preimpostazione. «Crea aree di saggio» può scriverne una copia da modificare.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Choose either an inventory protocol from the list or your own, not both.</source>
      <translation>Scegliere un protocollo d’inventario dall’elenco oppure il proprio, non entrambi.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The GeoPackage of a run, or any one of its layers.</source>
      <translation>Il GeoPackage di un’elaborazione, o uno qualsiasi dei suoi layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>With the columns plot_id, quadrant, established and unestablished: classes, or labels such as 6–15 %.</source>
      <translation>Con le colonne plot_id, quadrant, established e unestablished: classi, o etichette come 6–15 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field table</source>
      <translation>Tabella di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>Una riga per albero: x e y, oppure plot_id, azimuth e distance; e dbh_cm dove è stato misurato.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field stem map</source>
      <translation>Rilievo dei fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The comparison's tables, on a page for the results viewer.</source>
      <translation>Le tabelle del confronto, in una pagina per il visualizzatore dei risultati.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Summary</source>
      <translation>Riepilogo</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Add the layers to the project</source>
      <translation>Aggiungi i layer al progetto</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Untick this for a step in the middle of a model.</source>
      <translation>Da disattivare per un passaggio intermedio di un modello.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>A GeoPackage. Layers of your own in an existing one are kept.</source>
      <translation>Un GeoPackage. Se esiste già, i layer personali che contiene vengono mantenuti.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Also count juvenile stems</source>
      <translation>Conta anche i fusticini</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Adds the dense patches and the thin stems in them.</source>
      <translation>Aggiunge i nuclei densi e i fusti sottili al loro interno.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>One page with the map, the figures and the warnings.</source>
      <translation>Una pagina con la carta, i valori e gli avvisi.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Report</source>
      <translation>Rapporto</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Number of stems</source>
      <translation>Numero di fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Plot {plot_id}: {established_pct:.1f} % established and {unestablished_pct:.1f} % unestablished regeneration.</source>
      <translation>Area di saggio {plot_id}: {established_pct:.1f} % di rinnovazione affermata e {unestablished_pct:.1f} % di rinnovazione non affermata.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>All files</source>
      <translation>Tutti i file</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Scans</source>
      <translation>Scansioni</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>A terrestrial or mobile laser scan: LAS, LAZ, E57, PLY, PTX, PCD or text.</source>
      <translation>Una scansione laser terrestre o mobile: LAS, LAZ, E57, PLY, PTX, PCD o testo.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Loaded scans</source>
      <translation>Scansioni caricate</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Point cloud layers of the project. Their files are read as they are.</source>
      <translation>Layer di nuvole di punti del progetto. I loro file vengono letti così come sono.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>More scans</source>
      <translation>Altre scansioni</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Further scans of the same plot, registered in the same coordinates. All are merged.</source>
      <translation>Altre scansioni della stessa area di saggio, registrate nelle stesse coordinate. Vengono unite tutte.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Choose a scan.</source>
      <translation>Scegliere una scansione.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is the protocol's, or else: {value}.</source>
      <translation>Se vuoto, vale quello del protocollo, altrimenti: {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is that of the point cloud.</source>
      <translation>Se vuoto, è quella della nuvola di punti.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Preset</source>
      <translation>Preimpostazione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>refined is the more accurate. published follows the papers' steps and values.</source>
      <translation>refined è la più accurata. published segue i passaggi e i valori delle pubblicazioni.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>{setting}, if not as in the preset</source>
      <translation>{setting}, se non come nella preimpostazione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Yes</source>
      <translation>Sì</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>QGIS does not know the CRS “{crs}”.</source>
      <translation>QGIS non conosce il SR «{crs}».</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Warnings: {count}. Read them before you use the figures.</source>
      <translation>Avvisi: {count}. Leggerli prima di usare i valori.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Show all</source>
      <translation>Mostra tutto</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Compare two surveys</source>
      <translation>Confronta due rilievi</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Shows what changed between two maps or inventories of the same plots: growth, new and lost trees, cover and counts.
The newer survey is first laid on the older by their common stems. A tree counts as new or lost only where the other scan saw its place empty; otherwise it is hidden.
Scan in the same season and map with the same settings, and read any warnings.</source>
      <translation>Mostra che cosa è cambiato tra due carte o inventari delle stesse aree di saggio: crescita, alberi nuovi e scomparsi, copertura e conteggi.
Il rilievo recente viene prima sovrapposto al precedente tramite i fusti comuni. Un albero è nuovo o scomparso solo dove l’altra scansione ha visto vuoto il suo posto; altrimenti è nascosto.
Scansionare nella stessa stagione, cartografare con le stesse impostazioni e leggere gli avvisi.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Older survey</source>
      <translation>Rilievo precedente</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Newer survey</source>
      <translation>Rilievo recente</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Align on common stems</source>
      <translation>Allinea sui fusti comuni</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Untick this only if the two maps line up to within 10 cm.</source>
      <translation>Deselezionare solo se le due carte coincidono entro 10 cm.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Change map</source>
      <translation>Carta delle variazioni</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Number of failed plots</source>
      <translation>Numero di aree di saggio non riuscite</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Create plots</source>
      <translation>Crea aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Draws plots, their quadrants and the NFI circles of 200 and 500 m², around centre points or on a grid.
Choose a layer of centres, or else an extent and a CRS for a grid. For a diagonal grid of 1.41 km, as in Switzerland, set the spacing to 2000 m and the row spacing to 1000 m, and tick “Staggered rows”.</source>
      <translation>Disegna le aree di saggio, i loro quadranti e i cerchi IFN di 200 e 500 m², attorno a dei centri o su un reticolo di campionamento.
Scegliere un layer di centri, oppure un’estensione e un SR per un reticolo. Per un reticolo diagonale di 1,41 km, come in Svizzera, impostare il passo a 2000 m e la distanza tra le file a 1000 m, e spuntare «File sfalsate».</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>With an inventory protocol, its subplots take the place of the circles.</source>
      <translation>Con un protocollo d’inventario, le sue sottoaree sostituiscono i cerchi.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Centre points or outlines, in any CRS. Their ids are kept.</source>
      <translation>Centri o perimetri, in qualsiasi SR. I loro ID vengono mantenuti.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid extent</source>
      <translation>Estensione del reticolo</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The area that the grid covers.</source>
      <translation>La zona coperta dal reticolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Plots face the grid north of this CRS, so take your scans'. Left empty, it is the input's.</source>
      <translation>Le aree di saggio sono orientate al nord cartografico di questo SR: usare quindi quello delle scansioni. Se vuoto, è quello dei dati in ingresso.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>CRS of the new plots</source>
      <translation>SR delle nuove aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid spacing (m)</source>
      <translation>Passo del reticolo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Between neighbours in a row.</source>
      <translation>Tra aree vicine della stessa fila.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Row spacing (m)</source>
      <translation>Distanza tra le file (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Left empty, it is the grid spacing.</source>
      <translation>Se vuoto, è il passo del reticolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Staggered rows</source>
      <translation>File sfalsate</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Shifts every other row by half the spacing.</source>
      <translation>Sposta una fila su due di mezzo passo.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid origin</source>
      <translation>Origine del reticolo</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Any one point of the grid. Left empty, it is 0, 0.</source>
      <translation>Un punto qualsiasi del reticolo. Se vuoto, è 0, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The chosen protocol as a text file, which you can change and give as your own.</source>
      <translation>Il protocollo scelto come file di testo, da modificare e fornire come proprio.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Copy of the protocol</source>
      <translation>Copia del protocollo</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Number of plots</source>
      <translation>Numero di aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose either a layer of plots or a grid extent.</source>
      <translation>Scegliere o un layer di aree di saggio o l’estensione di un reticolo.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose the inventory protocol that is to be copied.</source>
      <translation>Scegliere il protocollo d’inventario da copiare.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Create report</source>
      <translation>Crea rapporto</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Writes one HTML page with the map, the cover table, DBH and height distributions, warnings and settings.
An inventory gets an overview. With a field table, the page also compares the cover with the crew's.</source>
      <translation>Scrive una pagina HTML con la carta, la tabella della copertura, le distribuzioni di DPU e altezza, gli avvisi e le impostazioni.
Per un inventario si aggiunge una panoramica. Con una tabella di campo, la pagina confronta anche la copertura con quella della squadra.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>The segmented cloud of the same run, for the side view.</source>
      <translation>La nuvola segmentata della stessa elaborazione, per la vista laterale.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Create sample plot</source>
      <translation>Crea area di saggio di esempio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulates the scan of a plot on a slope, with old trees and saplings, for you to try RegenScan on.
Choose a folder and press Run. Then open “Map regeneration” with the scan sample.laz from that folder and the new layer of plot centres. The two tables in the folder hold the truth, as a crew would record it.</source>
      <translation>Simula la scansione di un’area di saggio in pendio, con alberi vecchi e novellame, per provare RegenScan.
Scegliere una cartella e premere Esegui. Aprire poi «Cartografa la rinnovazione» con la scansione sample.laz di quella cartella e il nuovo layer dei centri. Le due tabelle nella cartella contengono i valori veri, come li rileverebbe una squadra.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Seed</source>
      <translation>Seme casuale</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Each number gives another forest.</source>
      <translation>Ogni numero dà un bosco diverso.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Plot size</source>
      <translation>Dimensione dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>The side of the square plot.</source>
      <translation>Il lato dell’area di saggio quadrata.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Also simulate a second visit</source>
      <translation>Simula anche una seconda visita</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Adds sample_later.laz: the plot five years on, a little out of place.</source>
      <translation>Aggiunge sample_later.laz: l’area di saggio cinque anni dopo, un po’ spostata.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Folder</source>
      <translation>Cartella</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Where the sample's files go.</source>
      <translation>Dove vengono salvati i file dell’esempio.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Scan of the second visit</source>
      <translation>Scansione della seconda visita</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulating a plot</source>
      <translation>Simulazione di un’area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Now run “Map regeneration” on the scan {path}</source>
      <translation>Eseguire ora «Cartografa la rinnovazione» sulla scansione {path}</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>2. Detect stems</source>
      <translation>2. Individua i fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Finds the stems in a prepared cloud, and the trees that are too short or too bushy to show one.
You can add, move and delete points in the new layer before you go on. It includes the stems in the buffer, because their crowns may reach into the plot.</source>
      <translation>Trova i fusti in una nuvola preparata, e gli alberi troppo bassi o troppo cespugliosi per mostrarne uno.
Prima di proseguire si possono aggiungere, spostare ed eliminare punti nel nuovo layer. Esso comprende i fusti della fascia esterna, perché le loro chiome possono sporgere nell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The cloud from “1. Prepare cloud”.</source>
      <translation>La nuvola prodotta da «1. Prepara la nuvola».</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Cloud with stems</source>
      <translation>Nuvola con i fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The input of the next stage.</source>
      <translation>Il dato in ingresso della fase successiva.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>5. Estimate cover</source>
      <translation>5. Stima la copertura</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Classes the trees as mature, established or unestablished, and maps the cover of each quadrant.
After typing in a DBH, run only this stage again. After adding, moving or deleting a stem, run “4. Segment trees” first.</source>
      <translation>Classifica gli alberi come adulti, rinnovazione affermata o non affermata, e cartografa il grado di copertura di ogni quadrante.
Dopo aver inserito un DPU basta ripetere questa fase. Dopo aver aggiunto, spostato o eliminato un fusto, eseguire prima «4. Segmenta gli alberi».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>The cloud from “4. Segment trees”.</source>
      <translation>La nuvola prodotta da «4. Segmenta gli alberi».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Left empty, the plots are those that the cloud was prepared for, in their own size.</source>
      <translation>Se vuoto, le aree di saggio sono quelle per cui la nuvola è stata preparata, con la loro dimensione.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>3. Estimate DBH</source>
      <translation>3. Stima il DPU</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Measures each stem's diameter at breast height, and says how and how well it was measured.
A value that you type into dbh_cm counts as a field DBH and is kept.</source>
      <translation>Misura il diametro a petto d’uomo di ogni fusto e indica il metodo e la qualità della misura.
Un valore inserito in dbh_cm vale come DPU di campo e viene mantenuto.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>The cloud from “2. Detect stems”.</source>
      <translation>La nuvola prodotta da «2. Individua i fusti».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Stems with DBH</source>
      <translation>Fusti con DPU</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Export single trees</source>
      <translation>Esporta i singoli alberi</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Writes a point cloud for each tree of a map, and a table that lists them.
The scan is read again, so each tree has all its points. Your corrections to the map count.</source>
      <translation>Scrive una nuvola di punti per ogni albero di una carta e una tabella che le elenca.
La scansione viene riletta, così ogni albero ha tutti i suoi punti. Le correzioni apportate alla carta valgono.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Mature</source>
      <translation>Adulto</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these classes</source>
      <translation>Solo queste classi</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Left empty, all are exported.</source>
      <translation>Se lasciato vuoto, si esporta tutto.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these trees</source>
      <translation>Solo questi alberi</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Their numbers, such as 3, 17, 40.</source>
      <translation>I loro numeri, per esempio 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only this plot</source>
      <translation>Solo questa area di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Folder of scans</source>
      <translation>Cartella delle scansioni</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only needed if the scans have moved since the map was made.</source>
      <translation>Serve solo se le scansioni sono state spostate dopo la creazione della carta.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Where the trees' files go.</source>
      <translation>Dove scrivere i file degli alberi.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Table of the files</source>
      <translation>Tabella dei file</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>“{text}” is no list of trees. Give their numbers, such as 3, 17, 40.</source>
      <translation>«{text}» non è un elenco di alberi. Indicare i loro numeri, per esempio 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Import field stem map</source>
      <translation>Importa rilievo dei fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Turns a crew's table of trees into a stems layer, which can stand in for the detected stems.
Give it to “3. Estimate DBH” or “4. Segment trees”. The crew's diameters, species and other columns are kept.</source>
      <translation>Trasforma la tabella degli alberi di una squadra in un layer di fusti, che può sostituire i fusti individuati.
Fornirlo a «3. Stima il DPU» o a «4. Segmenta gli alberi». I diametri, le specie e le altre colonne della squadra vengono mantenuti.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Needed where trees are recorded by azimuth and distance from the plot's centre.</source>
      <translation>Necessario se gli alberi sono rilevati con azimut e distanza dal centro dell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Field stems</source>
      <translation>Fusti rilevati in campo</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Install missing packages</source>
      <translation>Installa i pacchetti mancanti</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Downloads the Python packages that RegenScan needs and this QGIS lacks.
Just press Run. They go into a folder of your QGIS profile, so you need no administrator's rights and no restart. QGIS's own packages, numpy and scipy among them, stay as they are.</source>
      <translation>Scarica i pacchetti Python che servono a RegenScan e che mancano in questo QGIS.
Basta premere Esegui. Vanno in una cartella del profilo QGIS, quindi non servono né diritti di amministratore né un riavvio. I pacchetti di QGIS, tra cui numpy e scipy, restano invariati.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Also install</source>
      <translation>Installa anche</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Readers for E57 and PLY scans, and Dask for running an inventory on a cluster.</source>
      <translation>I lettori per scansioni E57 e PLY, e Dask per elaborare un inventario su un cluster.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Folder of wheels</source>
      <translation>Cartella dei wheel</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>For a computer without internet: install from the .whl files in this folder.</source>
      <translation>Per un computer senza internet: installa dai file .whl di questa cartella.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installed packages</source>
      <translation>Pacchetti installati</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installing {names}</source>
      <translation>Installazione di {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>RegenScan is ready. To try it, run “Create sample plot”.</source>
      <translation>RegenScan è pronto. Per provarlo, eseguire «Crea area di saggio di esempio».</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learn forms</source>
      <translation>Apprendi le forme</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learns your forest's shrubs, herbs and young trees from the maps that you have reviewed.
Give the small file that it writes to further runs, as “Learnt forms”. Two plots with 30 answers each are a start.
The log says how many of your answers the default and the learnt forms get wrong. If the learnt forms do no better, it says so, and the file changes nothing.</source>
      <translation>Apprende gli arbusti, le erbacee e i giovani alberi del bosco dalle carte già riviste.
Il piccolo file che scrive va indicato nelle elaborazioni successive come «Forme apprese». Due aree di saggio con 30 risposte ciascuna sono un inizio.
Il log indica quante risposte sbagliano la classificazione predefinita e le forme apprese. Se le forme apprese non fanno meglio, lo dice, e il file non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Reviewed maps</source>
      <translation>Carte riviste</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>The GeoPackages of maps or inventories, or any one layer of each.</source>
      <translation>I GeoPackage di carte o inventari, o un layer qualsiasi di ciascuno.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learnt forms</source>
      <translation>Forme apprese</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>A small text file for further runs.</source>
      <translation>Un piccolo file di testo per le elaborazioni successive.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Things checked</source>
      <translation>Oggetti rivisti</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the default</source>
      <translation>Errori della classificazione predefinita</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the learnt forms</source>
      <translation>Errori delle forme apprese</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Better than the default</source>
      <translation>Meglio della classificazione predefinita</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>One of the maps cannot be opened. Check the files' names.</source>
      <translation>Una delle carte non può essere aperta. Controllare i nomi dei file.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Map an inventory</source>
      <translation>Cartografa un inventario</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Maps every plot of a layer from a folder of scans, into one GeoPackage with a summary.
A plot that fails is recorded with its reason, and the rest go on. Save the result to a file: if you run this again with the same file, only unfinished and changed plots are mapped.</source>
      <translation>Cartografa ogni area di saggio di un layer a partire da una cartella di scansioni, in un unico GeoPackage con un riepilogo.
Un’area non riuscita viene registrata con il motivo, e le altre proseguono. Salvare il risultato in un file: ripetendo l’elaborazione con lo stesso file, si cartografano solo le aree incomplete o modificate.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>A plot may have many scans, and a scan many plots.</source>
      <translation>Un’area di saggio può avere più scansioni, e una scansione più aree di saggio.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Names each plot's scan files. Left empty, scans are matched by their extents.</source>
      <translation>Indica i file di scansione di ogni area di saggio. Se vuoto, le scansioni sono abbinate in base all’estensione.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Scan file field</source>
      <translation>Campo con il file di scansione</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Stratum field</source>
      <translation>Campo con lo strato</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The summary has means for each of its values.</source>
      <translation>Il riepilogo riporta le medie per ciascuno dei suoi valori.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plots at a time</source>
      <translation>Aree di saggio in parallelo</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Each needs its own share of memory.</source>
      <translation>Ognuna richiede la propria parte di memoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Dask scheduler</source>
      <translation>Scheduler Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The address of a cluster whose workers see the same files.</source>
      <translation>L’indirizzo di un cluster i cui worker vedono gli stessi file.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plot {plot_id} failed: {reason}</source>
      <translation>Area di saggio {plot_id} non riuscita: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Map juvenile stems</source>
      <translation>Cartografa i fusticini</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Outlines dense patches of regeneration and counts the thin stems in them.
The method is made for leaf-off broadleaves in dense scans. Where the scan is too coarse, or a patch is solid foliage, the patch says so and has no count.</source>
      <translation>Delimita i nuclei densi di rinnovazione e vi conta i fusti sottili.
Il metodo è pensato per latifoglie senza foglie in scansioni dense. Se la scansione è troppo rada o il fogliame è compatto, il nucleo lo segnala e resta senza conteggio.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Number of patches</source>
      <translation>Numero di nuclei</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Map regeneration</source>
      <translation>Cartografa la rinnovazione</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Maps the young trees in a laser scan, and their cover in each quadrant of the plot.
Choose the scan and the layer with your plot centres, and press Run. You get stems with DBH and height, crowns, and the footprints of established and unestablished regeneration.
Before you use the figures, read any warnings, and check the result with “Review map” in the menu.</source>
      <translation>Cartografa i giovani alberi di una scansione laser e il loro grado di copertura in ogni quadrante dell’area di saggio.
Scegliere la scansione e il layer con i centri delle aree di saggio, poi premere Esegui. Si ottengono i fusti con DPU e altezza, le chiome e le proiezioni al suolo della rinnovazione affermata e non affermata.
Prima di usare i valori, leggere gli avvisi e controllare il risultato con «Rivedi la carta» nel menu.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>The thinned scan, with each point's tree_id.</source>
      <translation>La scansione sfoltita, con il tree_id di ogni punto.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Segmented cloud</source>
      <translation>Nuvola segmentata</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>{python} has no pip. Install your system's package python3-pip, then try again.</source>
      <translation>{python} non ha pip. Installare il pacchetto di sistema python3-pip e riprovare.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>The packages could not be installed; the log says why. If you are offline or behind a proxy, run this command once you have a connection, then run this algorithm again:
{command}</source>
      <translation>Impossibile installare i pacchetti; il log ne indica il motivo. Se si è offline o dietro un proxy, eseguire questo comando appena c’è una connessione, poi ripetere questo algoritmo:
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/interpreter.py" />
      <source>The Python {version} of QGIS was not found under {folder}. Install the packages with your own pip.</source>
      <translation>Il Python {version} di QGIS non è stato trovato in {folder}. Installare i pacchetti con il proprio pip.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs these Python packages: {names}. Run its algorithm “Install missing packages”.</source>
      <translation>RegenScan richiede questi pacchetti Python: {names}. Eseguire il suo algoritmo «Installa i pacchetti mancanti».</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs {name} {oldest} or later. Update QGIS, or update {name} {version} in {folder}.</source>
      <translation>RegenScan richiede {name} {oldest} o successivo. Aggiornare QGIS, oppure {name} {version} in {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>1. Prepare cloud</source>
      <translation>1. Prepara la nuvola</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Merges the scans, clips them to the plot and its buffer, thins them, removes noise and finds the ground.
The new cloud has each point's height above ground, and carries the plot and these settings on to the later stages.</source>
      <translation>Unisce le scansioni, le ritaglia sull’area di saggio e sulla sua fascia esterna, le sfoltisce, rimuove il rumore e individua il suolo.
La nuova nuvola contiene l’altezza dal suolo di ogni punto e trasmette l’area di saggio e queste impostazioni alle fasi successive.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Prepared cloud</source>
      <translation>Nuvola preparata</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Terrain model</source>
      <translation>Modello del terreno</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>The ground's elevation, as a GeoTIFF.</source>
      <translation>La quota del suolo, come GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>4. Segment trees</source>
      <translation>4. Segmenta gli alberi</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Gives the cloud's points to single trees, one for each stem, and outlines their crowns.
It follows the stems layer as you have edited it. Tree ids stay, and added stems get new ones.</source>
      <translation>Assegna i punti della nuvola a singoli alberi, uno per fusto, e ne delimita le chiome.
Segue il layer dei fusti così come è stato modificato. Gli ID degli alberi restano, e i fusti aggiunti ne ricevono di nuovi.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Stems and crowns</source>
      <translation>Fusti e chiome</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Update map</source>
      <translation>Aggiorna la carta</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Brings a map up to date with your edits in it, without the scan.
In the layer Stems, add, move or delete points, or type a form, class, height, DBH or species. In Other things, change the form. Then run this: unsaved edits are saved, and cover and counts follow.
What you set is kept through later updates. Empty a cell to give it back to the scan.</source>
      <translation>Aggiorna una carta secondo le modifiche che contiene, senza la scansione.
Nel layer Fusti si possono aggiungere, spostare o eliminare punti, o digitare forma, classe, altezza, DPU o specie. Per gli altri oggetti si cambia la forma. Poi eseguire questo algoritmo: le modifiche aperte vengono salvate, e copertura e conteggi si adeguano.
I valori impostati restano negli aggiornamenti successivi. Svuotare una cella per restituirla alla scansione.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Left empty, every plot that has edits is updated.</source>
      <translation>Se vuoto, viene aggiornata ogni area di saggio con modifiche.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>The map has no new edits, and is left as it is.</source>
      <translation>La carta non ha nuove modifiche e resta com’è.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/record.py" />
      <source>Plot {plot_id}: the scan was turned by {turn_deg:.1f}° and shifted {shift_east_m:.2f} m east and {shift_north_m:.2f} m north. {partners} of {reference_stems} stems have a partner, {rmse_m:.2f} m away (RMS).</source>
      <translation>Area di saggio {plot_id}: la scansione è stata ruotata di {turn_deg:.1f}° e spostata di {shift_east_m:.2f} m a est e {shift_north_m:.2f} m a nord. {partners} fusti su {reference_stems} sono abbinati, a {rmse_m:.2f} m (RMS).</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/stem_map.py" />
      <source>x and y in {table} were taken as metres east and north of the plot's centre.</source>
      <translation>x e y in {table} sono stati letti come metri a est e a nord del centro dell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only when mirrored: check that azimuths run clockwise, and that x and y are not swapped.</source>
      <translation>Corrispondono solo se specchiati: verificare che gli azimut siano in senso orario e che x e y non siano scambiati.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in gon, not degrees: set the azimuth unit.</source>
      <translation>Corrispondono solo se gli azimut sono in gon e non in gradi: impostare l’unità degli azimut.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in degrees, not gon: set the azimuth unit.</source>
      <translation>Corrispondono solo se gli azimut sono in gradi e non in gon: impostare l’unità degli azimut.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>There are too few trees to tell a true fit from chance: {mapped} in the stem map, {scanned} in the scan.</source>
      <translation>Gli alberi sono troppo pochi per distinguere una vera corrispondenza dal caso: {mapped} nel rilievo, {scanned} nella scansione.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The fit is ambiguous, as in a planted grid: another is about as good, {turn}° and {shift} m from the best.</source>
      <translation>La soluzione è ambigua, come in un impianto regolare: un’altra è quasi altrettanto buona, a {turn}° e {shift} m dalla migliore.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The stems do not match: the best fit pairs {paired} of {mapped}, which may be chance. They are probably of another plot.</source>
      <translation>I fusti non corrispondono: la soluzione migliore ne abbina {paired} su {mapped}, il che può essere un caso. Sono probabilmente di un’altra area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>{scan} cannot be aligned to the stems of {table}. {reason}</source>
      <translation>Impossibile allineare {scan} ai fusti di {table}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>Check the plot's id, add trees and their DBH to the table, or map the scan without aligning it.</source>
      <translation>Verificare l’identificativo dell’area di saggio, aggiungere alla tabella alberi con il loro DPU o cartografare la scansione senza allinearla.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The alignment rests on {count} stems, and the plot's edge may lie about {error} m off.</source>
      <translation>L’allineamento si basa su {count} fusti e il margine dell’area di saggio può essere spostato di circa {error} m.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>{path} has no counts. Map the plots with an inventory protocol.</source>
      <translation>{path} non contiene conteggi. Mappare le aree di saggio con un protocollo d’inventario.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>No row of {table} has a count from the scan to compare with. Check the plot ids, and the names of the subplots and classes in the layer counts.</source>
      <translation>Nessuna riga di {table} ha un conteggio della scansione con cui confrontarla. Controllare gli identificativi delle aree di saggio e i nomi di sottoaree e classi nel layer counts.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>The scan counted these classes only in part, so expect it to give fewer stems: {names}.</source>
      <translation>La scansione ha contato queste classi solo in parte, quindi sono da attendersi meno fusti: {names}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the result</source>
      <translation>assente nel risultato</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the field records</source>
      <translation>assente nei rilievi di campo</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not counted by the scan</source>
      <translation>non contato dalla scansione</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>No row of {table} has a mapped quadrant to compare with. It has {field}; the result has {mapped}. Check the plot ids, the quadrants and the classes.</source>
      <translation>Nessuna riga di {table} ha un quadrante cartografato con cui confrontarla. La tabella contiene {field}; il risultato contiene {mapped}. Controllare gli ID delle aree di saggio, i quadranti e le classi.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the scan ({type})</source>
      <translation>nessuna classe dalla scansione ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the field ({type})</source>
      <translation>nessuna classe dal rilievo di campo ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Write one of the protocol's classes: {classes}.</source>
      <translation>Scrivere una delle classi del protocollo: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Give the whole number of stems that were counted, not per hectare.</source>
      <translation>Indicare il numero intero di fusti contati, non per ettaro.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.</source>
      <translation>{table}: le righe {first} e {second} riguardano entrambe {item} dell’area di saggio «{plot}». Tenerne una.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write Q1 to Q4, or NE, SE, SW or NW.</source>
      <translation>Scrivere da Q1 a Q4, oppure NE, SE, SW o NW.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>The column “{column}” mixes labels with bare numbers, which were read as class numbers.</source>
      <translation>La colonna «{column}» mescola etichette e semplici numeri, che sono stati letti come numeri di classe.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet may have turned a label into a date. Type it again with a per cent sign, as 6–15 %.</source>
      <translation>Un foglio di calcolo potrebbe aver trasformato un’etichetta in una data. Riscriverla con il segno di percentuale, come 6–15 %.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet stores 5 % as 0.05. Give the cover from 0 to 100, with “%” in the heading.</source>
      <translation>Un foglio di calcolo salva 5 % come 0.05. Indicare la copertura da 0 a 100, con «%» nell’intestazione.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write a class from 1 to {last}, or one of {labels}. For other classes, choose that scheme. For measured cover, put “%” in the heading.</source>
      <translation>Scrivere una classe da 1 a {last}, o una tra {labels}. Per altre classi, scegliere la relativa scala. Per una copertura misurata, mettere «%» nell’intestazione.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} has the tree “{tree}” more than once. Each row counts as a stem.</source>
      <translation>{table} contiene più volte l’albero «{tree}». Ogni riga conta come un fusto.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table}, row {row} is not one point. Give each stem a point, or remove the row.</source>
      <translation>{table}, riga {row}: non è un punto singolo. Assegnare un punto a ogni fusto o eliminare la riga.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} does not say if its azimuths are in gon or degrees. Call the column azimuth_gon or azimuth_deg, or set the azimuth unit.</source>
      <translation>{table} non indica se gli azimut sono in gon o in gradi. Chiamare la colonna azimuth_gon o azimuth_deg, oppure impostare l’unità dell’azimut.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>{table} gives azimuths and distances. These need the plots, and a column plot_id.</source>
      <translation>{table} riporta azimut e distanze. Per usarli servono le aree di saggio e una colonna plot_id.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>No stem of {table} lies in any of the plots. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>Nessun fusto di {table} ricade in un’area di saggio. Controllare gli ID delle aree, il SR e l’ordine di x e y.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} does not record which cover classes it uses. They were taken to be {classes}.</source>
      <translation>{table} non indica quali classi di copertura usa. Sono state assunte le classi {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}, which cannot be compared with {classes}. Map it again with one scheme.</source>
      <translation>{table} usa le classi di copertura {made}, non confrontabili con {classes}. Cartografare di nuovo con un’unica scala.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}. Its cover was classed anew as {classes}.</source>
      <translation>{table} usa le classi di copertura {made}. La copertura è stata riclassificata secondo {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>That is not one of the classes {classes}. Choose the scheme that was used.</source>
      <translation>Non è una delle classi {classes}. Scegliere la scala che è stata usata.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/partners.py" />
      <source>Plot ids that differ only in letter case or leading zeros were paired: {pairs}</source>
      <translation>Sono stati abbinati gli ID di aree di saggio che differiscono solo per maiuscole o zeri iniziali: {pairs}</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/results.py" />
      <source>{path} has no layer “{name}”. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} non ha un layer «{name}». Indicare il GeoPackage scritto da «Cartografa la rinnovazione».</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>A survey radius needs the plots. Give their layer.</source>
      <translation>Un raggio di rilievo richiede le aree di saggio. Indicare il loro layer.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>No plots were given, so all stems of both maps count, wherever they stand.</source>
      <translation>Non sono state indicate aree di saggio, quindi contano tutti i fusti di entrambe le carte, ovunque si trovino.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>outside the plot or the survey radius</source>
      <translation>fuori dall’area di saggio o dal raggio di rilievo</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>below the smallest DBH</source>
      <translation>sotto la soglia di cavallettamento</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>Most stems have no partner. Check the azimuth unit, the compass offset, the plot's centre and the matching distance.</source>
      <translation>La maggior parte dei fusti è senza corrispondenza. Controllare l’unità dell’azimut, la correzione della bussola, il centro dell’area di saggio e la distanza di abbinamento.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Rows are predicted classes, columns are reference classes, in per cent of cover.</source>
      <translation>Le righe sono le classi stimate, le colonne le classi di riferimento, in percentuale di copertura.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference between class centres (%)</source>
      <translation>Differenza tra i centri di classe (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Quadrants</source>
      <translation>Quadranti</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference × count (%)</source>
      <translation>Differenza × numero (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Share of the error (%)</source>
      <translation>Quota dell’errore (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Not assessed</source>
      <translation>Non valutato</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Most trees are smaller in the newer survey. Check that the older one was given first.</source>
      <translation>La maggior parte degli alberi è più piccola nel rilievo recente. Verificare di aver indicato per primo quello precedente.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Only {share} % of the plot was seen in both surveys. The changes hold for that part alone.</source>
      <translation>Solo il {share} % dell’area di saggio è stato visto in entrambi i rilievi. Le variazioni valgono solo per quella parte.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The fate of {hidden} of {count} trees is hidden, so counts may have changed more than is shown.</source>
      <translation>La sorte di {hidden} alberi su {count} è nascosta; i conteggi possono essere variati più di quanto indicato.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>{path} does not say where its scan saw, so trees that it lacks count as hidden unless their quadrant was scanned whole. Map its scan again, with its ground points, to do better.</source>
      <translation>{path} non indica che cosa ha visto la sua scansione; gli alberi che vi mancano sono quindi nascosti, salvo se il loro quadrante è stato scansionato per intero. Per fare meglio, cartografare di nuovo la scansione con i punti del suolo.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped with different settings, which can pass for change: {settings}.</source>
      <translation>I rilievi sono stati cartografati con impostazioni diverse, il che può sembrare una variazione: {settings}.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped by different versions of RegenScan, which can pass for change.</source>
      <translation>I rilievi sono stati cartografati con versioni diverse di RegenScan, il che può sembrare una variazione.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The points lie {old} cm apart in the older scan and {new} cm in the newer. The finer shows more.</source>
      <translation>I punti distano {old} cm nella scansione precedente e {new} cm in quella recente. La più fine mostra di più.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The crowns of the same saplings, or the herbs, are much fuller in one survey. The scans may be from different seasons, and leaves can pass for a change of cover.</source>
      <translation>Le chiome degli stessi alberelli, o le erbacee, sono molto più piene in uno dei rilievi. Le scansioni sono forse di stagioni diverse, e le foglie possono sembrare una variazione della copertura.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {old} and {new} have no scanned ground in common. Check that both are of it.</source>
      <translation>Area di saggio {plot_id}: {old} e {new} non hanno superficie scansionata in comune. Verificare che entrambi si riferiscano a essa.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {new} cannot be lined up with {old}. {reason} If you know that the two maps already line up, turn off “Align on common stems” (--no-align).</source>
      <translation>Area di saggio {plot_id}: impossibile allineare {new} a {old}. {reason} Se le due carte coincidono già, disattivare «Allinea sui fusti comuni» (--no-align).</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} was made by a newer RegenScan. Update the program.</source>
      <translation>{path} è stato creato da una versione più recente di RegenScan. Aggiornare il programma.</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.</source>
      <translation>Impossibile leggere {path} come layer o tabella. Il file potrebbe essere danneggiato, bloccato o di un altro formato.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} was learnt by another version of RegenScan. Learn it again from the same maps.</source>
      <translation>{path} è stato appreso con un’altra versione di RegenScan. Ripetere l’apprendimento dalle stesse carte.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} cannot be read ({reason}). Check the name and the folder.</source>
      <translation>Impossibile leggere {path} ({reason}). Controllare il nome e la cartella.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} is not a sound file of learnt forms. Choose one from “Learn forms” (learnforms).</source>
      <translation>{path} non è un file integro di forme apprese. Sceglierne uno prodotto da «Apprendi le forme» (learnforms).</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>Reading and writing layers needs GDAL. Install it with: pip install pyogrio</source>
      <translation>Per leggere e scrivere layer serve GDAL. Installarlo con: pip install pyogrio</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} has no layer “{name}”. Its layers are: {names}.</source>
      <translation>{path} non ha un layer «{name}». I suoi layer sono: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} does not exist. Check the name and the folder.</source>
      <translation>{path} non esiste. Controllare il nome e la cartella.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>A plot has no id. Give each plot its own.</source>
      <translation>Un’area di saggio non ha ID. Assegnarne uno a ciascuna.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>{count} plots have the id “{plot}”. Give each plot its own, or choose another id field.</source>
      <translation>{count} aree di saggio hanno l’ID «{plot}». Assegnarne uno diverso a ciascuna o scegliere un altro campo ID.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Plot “{plot}”: {problem}</source>
      <translation>Area di saggio «{plot}»: {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>It needs one centre point or a polygon.</source>
      <translation>Richiede un solo punto centrale o un poligono.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Its geometry is not valid. Mend it, for example with “Fix geometries” in QGIS.</source>
      <translation>La sua geometria non è valida. Correggerla, ad esempio con «Ripara geometrie» in QGIS.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>“{crs}” is not a known coordinate system. Give a code such as EPSG:2056.</source>
      <translation>«{crs}» non è un sistema di coordinate noto. Indicare un codice come EPSG:2056.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>Coordinates cannot be converted from {source} to {target}. Check the CRS, and the order of x and y.</source>
      <translation>Impossibile convertire le coordinate da {source} a {target}. Controllare il SR e l’ordine di x e y.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid's spacing must be at least 1 m.</source>
      <translation>Il passo del reticolo deve essere di almeno 1 m.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>{crs} does not measure ground distances here. Lay the grid out in a national CRS or in UTM.</source>
      <translation>{crs} qui non misura le distanze sul terreno. Costruire il reticolo in un SR nazionale o in UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid would have more than {limit} plots. Widen the spacing, or reduce the extent.</source>
      <translation>Il reticolo avrebbe più di {limit} aree di saggio. Aumentare il passo o ridurre l’estensione.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>No point of the grid lies in the extent. Check the extent, the origin and the spacing.</source>
      <translation>Nessun punto del reticolo ricade nell’estensione. Controllare l’estensione, l’origine e il passo.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>The conversion from {source} to {target} is approximate on this computer, and plots may lie a metre or more off. Give the plots in the scan's CRS, or install PROJ's grid for this conversion.</source>
      <translation>La conversione da {source} a {target} è approssimata su questo computer, e le aree di saggio possono risultare spostate di un metro o più. Fornirle nel SR della scansione, o installare il grigliato PROJ per questa conversione.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It is in degrees, but the scan has no CRS. Give the scan's CRS.</source>
      <translation>È in gradi, ma la scansione non ha un SR. Indicare il SR della scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It covers only {area} m². Check the layer's CRS.</source>
      <translation>Copre solo {area} m². Controllare il SR del layer.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} does not state its encoding. If a plot id such as “{plot}” looks wrong, save it as UTF-8.</source>
      <translation>{table} non indica la propria codifica. Se un ID di area di saggio come «{plot}» appare errato, salvare la tabella in UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were named by its column “{name}”.</source>
      <translation>{table} non ha una colonna «plot_id», quindi le aree di saggio hanno preso il nome dalla colonna «{name}».</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were numbered from 1 in the order of its rows.</source>
      <translation>{table} non ha una colonna «plot_id», quindi le aree di saggio sono state numerate da 1 nell’ordine delle righe.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>Write square or circle.</source>
      <translation>Scrivere square (quadrato) o circle (cerchio).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>a scan has no coordinates</source>
      <translation>una scansione non ha coordinate</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>its header is impossible</source>
      <translation>la sua intestazione è incoerente</translation>
    </message>
    <message>
      <location filename="../core/io/scans/extent.py" />
      <source>A scan in scanner coordinates has no place of its own. Name it in the plot's scan field.</source>
      <translation>Una scansione in coordinate dello scanner non ha una posizione propria. Indicarla nel campo della scansione dell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is empty. Copy or export the scan again.</source>
      <translation>{path} è vuoto. Copiare o esportare di nuovo la scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY, PTX, PCD or text (x y z).</source>
      <translation>{path} non è una scansione in un formato noto. Esportarla come LAS, LAZ, E57, PLY, PTX, PCD o testo (x y z).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} cannot be opened ({cause}). Check the name, and close it in other programs.</source>
      <translation>Impossibile aprire {path} ({cause}). Controllare il nome e chiudere il file negli altri programmi.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/intake.py" />
      <source>Points of {scan} whose x, y or z is NaN or missing were left out: {count} of {total}.</source>
      <translation>I punti di {scan} in cui x, y o z è NaN o manca sono stati esclusi: {count} su {total}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/laz.py" />
      <source>its points cannot be decompressed</source>
      <translation>i suoi punti non si possono decomprimere</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} has more than {limit} billion points. Thin it to 5 mm, or cut it into plots.</source>
      <translation>{scan} ha più di {limit} miliardi di punti. Sfoltire la scansione a 5 mm o suddividerla in aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is too sparse: {density} points per m², like an airborne scan. At least {limit} are needed, and thousands to find small trees. Use a scan from the ground or, if it is not in metres, set “Unit of x and y”.</source>
      <translation>{scan} ha una densità troppo bassa: {density} punti per m², come una scansione aerea. Ne servono almeno {limit}, e migliaia per trovare gli alberi piccoli. Usare una scansione da terra o, se non è in metri, impostare «Unità di x e y».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The plots in {scan} spread over more than {limit} m. Map them with “Map an inventory”.</source>
      <translation>Le aree di saggio in {scan} si estendono per più di {limit} m. Elaborarle con «Cartografa un inventario».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is more than {limit} m across. Give a plot, so that only its surroundings are read.</source>
      <translation>{scan} si estende per più di {limit} m. Indicare un’area di saggio, così da leggerne solo i dintorni.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>z in {scan} runs from {low} to {high} m, which no forest does. Check “Unit of z”.</source>
      <translation>In {scan} z va da {low} a {high} m, il che non accade in nessun bosco. Controllare «Unità di z».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} covers only {width} × {depth} m. If it is in degrees, reproject it to the national grid or UTM.</source>
      <translation>{scan} copre solo {width} × {depth} m. Se la scansione è in gradi, riproiettarla nel sistema nazionale o in UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} m. Export the scan again with millimetres, best as LAS or LAZ.</source>
      <translation>Le coordinate in {scan} sono arrotondate a passi di {step} m. Esportare di nuovo la scansione al millimetro, meglio se come LAS o LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>Check the plot's position, and that this is its scan.</source>
      <translation>Controllare la posizione dell’area di saggio e che questa sia la sua scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>x and y seem to be swapped: give east first, then north.</source>
      <translation>x e y sembrano invertiti: indicare prima l’est, poi il nord.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in degrees. Reproject it to the national grid or UTM.</source>
      <translation>La scansione sembra essere in gradi. Riproiettarla nel sistema nazionale o in UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in scanner coordinates. Set “Scanner bearing” to place it on the plot.</source>
      <translation>La scansione sembra essere in coordinate dello scanner. Impostare «Orientamento dello scanner» per collocarla sull’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>They are probably in different coordinate systems. Check the CRS of both, or set “Scan CRS”.</source>
      <translation>Probabilmente sono in sistemi di coordinate diversi. Controllare il SR di entrambe o impostare «SR della scansione».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>{scan} misses plot {plot} by about {distance}: the scan lies at {scan_at}, the plot at {plot_at}.</source>
      <translation>{scan} dista circa {distance} dall’area di saggio {plot}: la scansione si trova a {scan_at}, l’area a {plot_at}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>No scan was given. Choose at least one file.</source>
      <translation>Non è stata indicata alcuna scansione. Scegliere almeno un file.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no heights above the ground (height, HeightAboveGround, hag). Set “Ground” to auto.</source>
      <translation>{path} non ha altezze dal suolo (height, HeightAboveGround, hag). Impostare «Suolo» su auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no classes. Set “Ground” to auto.</source>
      <translation>{path} non ha classi. Impostare «Suolo» su auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{scan} has no points in or near a plot and was not used.</source>
      <translation>La scansione {scan} non ha punti dentro o vicino a un’area di saggio e non è stata usata.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>“Scanner bearing” places a scan on one plot, but several were given. Select one.</source>
      <translation>«Orientamento dello scanner» colloca una scansione su una sola area di saggio, ma ne sono state indicate diverse. Selezionarne una.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{count} of the plots have too few points in {scan}, or none, and were left out: {plots}.</source>
      <translation>Aree di saggio escluse, perché hanno troppo pochi punti o nessuno in {scan}: {count} ({plots}).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>Stray points far from the rest of {scan} were left out: {count}.</source>
      <translation>Punti isolati esclusi, lontani dal resto di {scan}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable and was ignored. Set “Scan CRS” if the results should have one.</source>
      <translation>Il SR in {path} non è utilizzabile ed è stato ignorato. Impostare «SR della scansione» se i risultati devono averne uno.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} has no CRS and was taken to be in {crs}, like the other scans.</source>
      <translation>{path} non ha un SR ed è stato considerato in {crs}, come le altre scansioni.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The scan does not state the unit of z. It was taken to be that of x and y, not metres.</source>
      <translation>La scansione non indica l’unità di z. È stata assunta quella di x e y, non il metro.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{crs} distorts lengths where {scan} lies. Reproject the scan to the national grid or UTM or, if that is not its CRS, set “Scan CRS”.</source>
      <translation>{crs} deforma le lunghezze dove si trova {scan}. Riproiettare la scansione nel sistema nazionale o in UTM oppure, se questo non è il suo SR, impostare «SR della scansione».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>“Scan CRS” is in degrees or Earth-centred. Reproject the scan to the national grid or UTM.</source>
      <translation>«SR della scansione» è in gradi o geocentrico. Riproiettare la scansione nel sistema nazionale o in UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} is in degrees or Earth-centred coordinates. Reproject it to the national grid or UTM or, if its CRS is wrong, set “Scan CRS”.</source>
      <translation>{path} è in gradi o in coordinate geocentriche. Riproiettarlo nel sistema nazionale o in UTM oppure, se il suo SR è errato, impostare «SR della scansione».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable, and speaks of feet. Set “Scan CRS” or “Unit of x and y”.</source>
      <translation>Il SR in {path} non è utilizzabile e indica i piedi come unità. Impostare «SR della scansione» o «Unità di x e y».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{first} ({first_crs}) and {second} ({second_crs}) are in different coordinate systems. Reproject one of them or, if one is wrongly tagged, set “Scan CRS”.</source>
      <translation>{first} ({first_crs}) e {second} ({second_crs}) sono in sistemi di coordinate diversi. Riproiettarne uno oppure, se uno è dichiarato in modo errato, impostare «SR della scansione».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is cut short: part of its points is missing. Copy or export the scan again.</source>
      <translation>{path} è troncato: manca una parte dei punti. Copiare o esportare di nuovo la scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is damaged ({cause}). Copy or export the scan again.</source>
      <translation>{path} è danneggiato ({cause}). Copiare o esportare di nuovo la scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} holds more points than its header says, so it was not finished. Export the scan again.</source>
      <translation>{path} contiene più punti di quanti ne dichiari l’intestazione, quindi non è stato completato. Esportare di nuovo la scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no points, or only withheld, noise and invalid ones. Export the scan again.</source>
      <translation>{path} non ha punti, o ha solo punti esclusi, di rumore o non validi. Esportare di nuovo la scansione.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no plain list of vertices with x, y and z. Export it as a point cloud.</source>
      <translation>{path} non ha un semplice elenco di vertici con x, y e z. Esportarlo come nuvola di punti.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>Reading {path} needs the Python package {package}. In QGIS, run “Install missing packages”; elsewhere, run: pip install {package}</source>
      <translation>Per leggere {path} serve il pacchetto Python {package}. In QGIS, eseguire «Installa i pacchetti mancanti»; altrove, eseguire: pip install {package}</translation>
    </message>
    <message>
      <location filename="../core/io/scans/store.py" />
      <source>The scan does not fit in the temporary folder {folder} ({cause}). Free 12 GB there per billion points, or set TMPDIR to another folder.</source>
      <translation>La scansione non entra nella cartella temporanea {folder} ({cause}). Liberarvi 12 GB per miliardo di punti, o impostare TMPDIR su un’altra cartella.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} does not name x, y and z. Its columns {x}, {y} and {z} were taken for them.</source>
      <translation>{path} non indica x, y e z. Come tali sono state prese le colonne {x}, {y} e {z}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>In {path}, commas may part both the columns and the decimals. Export it with decimal points or semicolons, or name its columns x, y, z in a first line.</source>
      <translation>In {path} le virgole potrebbero separare sia le colonne sia i decimali. Esportarlo con il punto decimale o con il punto e virgola, oppure chiamare le colonne x, y, z in una prima riga.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>It is not clear which columns of {path} are x, y and z. Name all its columns in a first line, such as “time x y z”, or export it as LAS or LAZ.</source>
      <translation>Non è chiaro quali colonne di {path} siano x, y e z. Indicare i nomi di tutte le colonne in una prima riga, ad esempio «time x y z», oppure esportare la scansione come LAS o LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.</source>
      <translation>{path} non ha righe con x, y e z. Esportare la scansione con un punto per riga, oppure come LAS o LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_lines.py" />
      <source>a line is too long</source>
      <translation>una riga è troppo lunga</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_parser.py" />
      <source>Line {number} of {path} is not a point like the others: “{line}”. Correct or remove it.</source>
      <translation>La riga {number} di {path} non è un punto come gli altri: «{line}». Correggerla o eliminarla.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is damaged, or another program has changed it. Run “1. Prepare cloud” (preparecloud) again.</source>
      <translation>{path} è danneggiato o è stato modificato da un altro programma. Eseguire di nuovo «1. Prepara la nuvola» (preparecloud).</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is not a prepared cloud. Run “1. Prepare cloud” (preparecloud) first, and use its output.</source>
      <translation>{path} non è una nuvola preparata. Eseguire prima «1. Prepara la nuvola» (preparecloud) e usarne il risultato.</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Subplot</source>
      <translation>Sottoarea</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>End of the angle count</source>
      <translation>Limite della prova relascopica</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Complete</source>
      <translation>Completo</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>In part</source>
      <translation>Parziale</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Not counted</source>
      <translation>Non contato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Counted</source>
      <translation>Contato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Scan too coarse</source>
      <translation>Scansione troppo rada</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Solid foliage</source>
      <translation>Fogliame compatto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Stems hidden</source>
      <translation>Fusti nascosti</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Not scanned</source>
      <translation>Non scansionato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Outline</source>
      <translation>Perimetro</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>square</source>
      <translation>quadrato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>circle</source>
      <translation>cerchio</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>polygon</source>
      <translation>poligono</translation>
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
      <translation>Forse un albero</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/regeneration.py" />
      <source>Regeneration</source>
      <translation>Rinnovazione</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Not classed</source>
      <translation>Non classificato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH guessed</source>
      <translation>DPU stimato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH, true to scale</source>
      <translation>DPU, in scala</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Doubtful</source>
      <translation>Dubbio</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Omitted</source>
      <translation>Omessi</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>False</source>
      <translation>Falsi</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Survivor</source>
      <translation>Sopravvissuto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>New</source>
      <translation>Nuovo</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Lost</source>
      <translation>Scomparso</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Hidden</source>
      <translation>Nascosto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Outside the other survey</source>
      <translation>Fuori dall’altro rilievo</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>In the other scan's shadow</source>
      <translation>Nell’ombra dell’altra scansione</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation stands there</source>
      <translation>Vi si trova vegetazione</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Cannot be judged</source>
      <translation>Non valutabile</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Gained</source>
      <translation>Acquisito</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Seen</source>
      <translation>Visto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Low vegetation</source>
      <translation>Vegetazione bassa</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation at breast height</source>
      <translation>Vegetazione a petto d’uomo</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>No clear change</source>
      <translation>Nessuna variazione netta</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Less established cover</source>
      <translation>Meno rinnovazione affermata</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>More established cover</source>
      <translation>Più rinnovazione affermata</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Without a partner</source>
      <translation>Non abbinato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>With a partner</source>
      <translation>Abbinato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Done</source>
      <translation>Fatto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Failed</source>
      <translation>Non riuscita</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Moved (m)</source>
      <translation>Spostato (m)</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Added</source>
      <translation>Aggiunto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Deleted</source>
      <translation>Eliminato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Merged into</source>
      <translation>Unito a</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Confirmed</source>
      <translation>Confermato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Breast-height slice</source>
      <translation>Sezione a petto d’uomo</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Understory height</source>
      <translation>Altezza del sottobosco</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>yes</source>
      <translation>sì</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree</source>
      <translation>Albero</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Shrub</source>
      <translation>Arbusto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Herb</source>
      <translation>Erbacea</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Dead wood</source>
      <translation>Legno morto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rock</source>
      <translation>Roccia</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Artefact</source>
      <translation>Oggetto artificiale</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Measured</source>
      <translation>Misurato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Guessed from height</source>
      <translation>Stimato dall’altezza</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Typed in</source>
      <translation>Inserito</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Visible stem</source>
      <translation>Fusto visibile</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rooted foliage</source>
      <translation>Fogliame radicato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>User</source>
      <translation>Utente</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree or not</source>
      <translation>Albero o no</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Weak DBH</source>
      <translation>DPU poco affidabile</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>DBH near the threshold</source>
      <translation>DPU vicino alla soglia</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Height near the threshold</source>
      <translation>Altezza vicina alla soglia</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>No points</source>
      <translation>Nessun punto</translation>
    </message>
    <message>
      <location filename="../core/io/tables/header.py" />
      <source>{table}, row {row} has more values than the header has names. If commas part both columns and decimals, save the table with semicolons.</source>
      <translation>{table}, riga {row}: ci sono più valori che nomi nell’intestazione. Se le virgole separano sia le colonne sia i decimali, salvare la tabella con il punto e virgola.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>That is not a number.</source>
      <translation>Non è un numero.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>It must be from {low} to {high}. Check the value and its unit.</source>
      <translation>Deve essere compreso tra {low} e {high}. Controllare il valore e la sua unità.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>The mark could set off decimals or thousands. Remove it, or write a fourth decimal.</source>
      <translation>Il segno potrebbe separare i decimali o le migliaia. Toglierlo, o scrivere un quarto decimale.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} lacks its .dbf file. Copy all parts of the shapefile together.</source>
      <translation>A {path} manca il file .dbf. Copiare insieme tutte le parti dello shapefile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} has several layers or sheets that could be meant: {names}. Name one, as in {example}</source>
      <translation>{path} ha più layer o fogli possibili: {names}. Indicarne uno, come in {example}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{table} has no rows of values. Check that it is the right table.</source>
      <translation>{table} non ha righe di valori. Controllare che sia la tabella giusta.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has two columns called “{name}”. Rename or remove one.</source>
      <translation>{table} ha due colonne chiamate «{name}». Rinominarne o eliminarne una.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has no column “{name}”. Its columns are: {names}. Name them in a row above the values.</source>
      <translation>{table} non ha una colonna «{name}». Le sue colonne sono: {names}. Scriverne i nomi in una riga sopra i valori.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>A value is needed. Fill it in, or remove the row.</source>
      <translation>Serve un valore. Inserirlo o eliminare la riga.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table}, row {row}, column “{column}” holds “{value}”. {problem}</source>
      <translation>{table}, riga {row}, colonna «{column}» contiene «{value}». {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is not a table. Give a CSV, xlsx, GeoPackage or shapefile.</source>
      <translation>{path} non è una tabella. Indicare un file CSV, xlsx, GeoPackage o shapefile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} has a stray quotation mark after row {row}. Remove it, or save the table again.</source>
      <translation>{path} ha delle virgolette spaiate dopo la riga {row}. Toglierle o salvare di nuovo la tabella.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is larger than {limit} MB, which is too much for a table. Check that it is the right file.</source>
      <translation>{path} supera {limit} MB, troppo per una tabella. Controllare che sia il file giusto.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is damaged or cut short. Save it again.</source>
      <translation>{path} è danneggiato o troncato. Salvarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>The encoding of {path} is not known. Save it as “CSV UTF-8”.</source>
      <translation>La codifica di {path} è sconosciuta. Salvarlo come «CSV UTF-8».</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} is locked by another program. Save your edits and close it there, or choose another file.</source>
      <translation>{path} è bloccato da un altro programma. Salvare le modifiche e chiuderlo in quel programma, o scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} exists but is not a sound GeoPackage. Delete it or choose another file.</source>
      <translation>{path} esiste ma non è un GeoPackage integro. Eliminarlo o scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is given for two outputs. Choose a file for each.</source>
      <translation>{path} è indicato per due risultati. Scegliere un file per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is not a file. Give the output a file name.</source>
      <translation>{path} non è un file. Dare un nome di file al risultato.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is read-only. Choose another file.</source>
      <translation>{path} è di sola lettura. Scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The name of the output {path} must end in {ending}.</source>
      <translation>Il nome del risultato {path} deve terminare in {ending}.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written, as its folder does not exist. Create it or choose another.</source>
      <translation>Impossibile scrivere {path}, perché la sua cartella non esiste. Crearla o sceglierne un’altra.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that no other program has the file open.</source>
      <translation>Impossibile scrivere {path} ({reason}). Controllare che ci sia spazio sul disco, che si possa scrivere nella cartella e che nessun altro programma abbia il file aperto.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The output {path} would overwrite an input. Choose another file.</source>
      <translation>Il risultato {path} sovrascriverebbe un file in ingresso. Scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} has a layer “{name}” from other work, which would be lost. Choose another file.</source>
      <translation>{path} contiene un layer «{name}» di un altro lavoro, che andrebbe perso. Scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} held edits, and is now made anew. The edited version is kept as {copy}.</source>
      <translation>{path} conteneva modifiche ed è stato ricreato. La versione modificata è conservata come {copy}.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>the file came out incomplete</source>
      <translation>il file è risultato incompleto</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>Aligning the scan</source>
      <translation>Allineamento della scansione</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>They match, but the plot then lies outside the scan. Check the plot's centre.</source>
      <translation>Corrispondono, ma l’area di saggio cade allora fuori dalla scansione. Verificarne il centro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>It has no stems of the plot {plot_id}. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>La tabella non ha fusti dell’area di saggio {plot_id}. Verificare gli identificativi, il SR e l’ordine di x e y.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/whereabouts.py" />
      <source>{scan} can be aligned to one plot at a time, but {count} come into question. Select one, or use “Map an inventory”.</source>
      <translation>{scan} può essere allineata a una sola area di saggio per volta, ma {count} sono possibili. Selezionarne una o usare «Cartografa un inventario».</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Comparing the surveys</source>
      <translation>Confronto dei rilievi</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Writing the report</source>
      <translation>Scrittura del rapporto</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>The plot is called {old} in the older survey and {new} in the newer.</source>
      <translation>L’area di saggio si chiama {old} nel rilievo precedente e {new} in quello recente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{old} and {new} have no plot id in common. Map both surveys with the same plots.</source>
      <translation>{old} e {new} non hanno identificativi di aree di saggio in comune. Cartografare i due rilievi con le stesse aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has edits that its cover does not show yet. Run “Update map”, and compare again.</source>
      <translation>{path} contiene modifiche che la copertura non mostra ancora. Eseguire «Aggiorna la carta» e confrontare di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has no map of the plot {plot_id}.</source>
      <translation>{path} non contiene una carta dell’area di saggio {plot_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/rereading.py" />
      <source>{path} was made from {scan}, which is no longer there. Give the scan, or its folder.</source>
      <translation>{path} è stato creato da {scan}, che non si trova più lì. Indicare la scansione o la sua cartella.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Exporting trees</source>
      <translation>Esportazione degli alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Trees left out, as the scan shows nothing of them: {count}.</source>
      <translation>Alberi tralasciati, perché la scansione non ne mostra nulla: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>There is no class “{name}”. Choose among: {classes}.</source>
      <translation>Non esiste una classe «{name}». Scegliere tra: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has new edits. Run “Update map” (updatemap) first.</source>
      <translation>{path} contiene nuove modifiche. Eseguire prima «Aggiorna la carta» (updatemap).</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree {tree_id}. Choose numbers from the column tree_id of its stems.</source>
      <translation>{path} non ha un albero {tree_id}. Scegliere numeri dalla colonna tree_id dei suoi fusti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree of the chosen kind. Widen the choice.</source>
      <translation>{path} non ha alberi del tipo scelto. Ampliare la scelta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{folder} already holds {name}, which would be lost. Choose an empty folder.</source>
      <translation>{folder} contiene già {name}, che andrebbe perso. Scegliere una cartella vuota.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{scan} does not hold the points that {path} was made from. Give all the scans of that run.</source>
      <translation>{scan} non contiene i punti da cui è stato creato {path}. Indicare tutte le scansioni di quell’elaborazione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>A cluster needs Dask. Install it with: {command}</source>
      <translation>Un cluster richiede Dask. Installarlo con: {command}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>No Dask scheduler answers at {address}. Start one with “dask scheduler”, or check the address.</source>
      <translation>Nessuno scheduler Dask risponde a {address}. Avviarne uno con «dask scheduler» o controllare l’indirizzo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Waiting for the cluster's workers</source>
      <translation>In attesa dei worker del cluster</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Every worker that took this plot died, most likely for lack of memory.</source>
      <translation>Tutti i worker che hanno preso quest’area di saggio si sono arrestati, probabilmente per mancanza di memoria.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>The cluster at {address} has stopped, or cannot run RegenScan. Check its log, then start this run again: it resumes.</source>
      <translation>Il cluster a {address} si è fermato o non può eseguire RegenScan. Controllarne il log, poi riavviare questa elaborazione: riprenderà da dove era rimasta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/extents.py" />
      <source>No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both. Scans in local coordinates must be named in a column of the plots: “Scan file field” (--scan-field).</source>
      <translation>Nessuna scansione leggibile raggiunge l’area di saggio. Controllare che la sua scansione sia nella cartella, e il SR di entrambe. Le scansioni in coordinate locali vanno indicate in una colonna delle aree di saggio: «Campo con il file di scansione» (--scan-field).</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/folder.py" />
      <source>{path} holds no scans. Choose the folder with the files that end in {endings}.</source>
      <translation>{path} non contiene scansioni. Scegliere la cartella con i file che terminano in {endings}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/job.py" />
      <source>A worker has RegenScan {theirs}, not {ours}. Install the same version on every machine.</source>
      <translation>Un worker ha RegenScan {theirs}, non {ours}. Installare la stessa versione su ogni macchina.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The plot's scan field is empty. Enter the name of its scan.</source>
      <translation>Il campo della scansione dell’area di saggio è vuoto. Inserire il nome della sua scansione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>“{name}” could be any of {files}. Enter the scan's folder and ending too.</source>
      <translation>«{name}» può indicare più file: {files}. Inserire anche la cartella e l’estensione della scansione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The folder has no scan “{name}”. Check the plot's scan field.</source>
      <translation>La cartella non contiene una scansione «{name}». Controllare il campo della scansione dell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/plot_list.py" />
      <source>Fields can be read only from a file or a layer of plots.</source>
      <translation>I campi si possono leggere solo da un file o da un layer di aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>The number of workers must be 1 or more.</source>
      <translation>Il numero di worker deve essere almeno 1.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Matching scans to plots</source>
      <translation>Abbinamento delle scansioni alle aree di saggio</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Mapping {count} plots</source>
      <translation>Cartografia di {count} aree di saggio</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Writing the results</source>
      <translation>Scrittura dei risultati</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>No plot could be mapped, so {path} is left as it was. The first one failed thus: {reason}</source>
      <translation>Non è stato possibile cartografare alcuna area di saggio, quindi {path} resta invariato. Errore della prima: {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Its scan is in {own}, but other plots' are in {others}. Give the plots a CRS.</source>
      <translation>La sua scansione è in {own}, ma quelle di altre aree di saggio sono in {others}. Assegnare un SR alle aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>A file or folder was left out, so a plot may lack part of its points: {reason}</source>
      <translation>Un file o una cartella è stato escluso, quindi a un’area di saggio può mancare parte dei punti: {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Scans that belong to no plot: {count}, such as {name}.</source>
      <translation>Scansioni che non appartengono ad alcuna area di saggio: {count}, ad esempio {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Plots with warnings: {count}. The layer “runs” has them.</source>
      <translation>Aree di saggio con avvisi: {count}. Si trovano nel layer «runs».</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/strangers.py" />
      <source>{scan} and {others} overlap, but show different trees: each seems to be in its own local coordinates. Name each plot's scans in a column of the plots, and choose it as “Scan file field” (--scan-field). Scans of one plot must first be registered to each other.</source>
      <translation>{scan} e {others} si sovrappongono, ma mostrano alberi diversi: ogni scansione sembra avere coordinate locali proprie. Indicare le scansioni di ogni area di saggio in una colonna delle aree di saggio e sceglierla come «Campo con il file di scansione» (--scan-field). Le scansioni di una stessa area di saggio vanno prima registrate tra loro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/alignment.py" />
      <source>The scan was turned clockwise about the plot's centre, and shifted, to lie on the stems of {table}.</source>
      <translation>La scansione è stata ruotata in senso orario attorno al centro dell’area di saggio e spostata, per cadere sui fusti di {table}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Whole plot</source>
      <translation>Intera area di saggio</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of cover</source>
      <translation>Variazione della copertura</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Quadrant</source>
      <translation>Quadrante</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Fates of trees</source>
      <translation>Sorte degli alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of counts</source>
      <translation>Variazione dei conteggi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>{size_class}, change (stems per ha)</source>
      <translation>{size_class}, variazione (fusti per ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>All plots</source>
      <translation>Tutte le aree di saggio</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Means of the plots' own changes, so that the standard error is that of paired plots.</source>
      <translation>Medie delle variazioni delle singole aree di saggio; l’errore standard è quindi quello di campioni appaiati.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Mean change</source>
      <translation>Variazione media</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>A tree in one survey only, where the other scan did not see, or saw something that may be this tree. It counts as neither new nor lost.</source>
      <translation>Un albero di un solo rilievo, dove l’altra scansione non ha visto, o ha visto qualcosa che può essere questo albero. Non conta né come nuovo né come scomparso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Compared (%)</source>
      <translation>Confrontato (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change, with its range</source>
      <translation>Variazione, con intervallo</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Now in another class</source>
      <translation>Ora in un’altra classe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Height growth (m)</source>
      <translation>Incremento in altezza (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>DBH growth (cm)</source>
      <translation>Incremento del DPU (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>By the class when first seen. Growth is the survivors' median.</source>
      <translation>Secondo la classe alla prima osservazione. L’incremento è la mediana dei sopravvissuti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>East (m)</source>
      <translation>Est (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>North (m)</source>
      <translation>Nord (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>What changed, with north up. Larger symbols are trees of a larger class.</source>
      <translation>Le variazioni, con il nord in alto. I simboli più grandi sono alberi di una classe maggiore.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Plants corrected by the user: {corrected}. Confirmed as they were: {confirmed}.</source>
      <translation>Piante corrette dall’utente: {corrected}. Confermate senza modifiche: {confirmed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Corrections</source>
      <translation>Correzioni</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Counts by the protocol</source>
      <translation>Conteggi secondo il protocollo</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The first two figures are by the protocol, the other two of the whole plot.</source>
      <translation>I primi due valori seguono il protocollo, gli altri due riguardano l’intera area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Stocking</source>
      <translation>Densità di rinnovazione</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Species</source>
      <translation>Specie</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Crowns overlap, so the species' covers can add up to more than the plot's.</source>
      <translation>Le chiome si sovrappongono, quindi la somma delle specie può superare la copertura dell’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>below the vegetation floor</source>
      <translation>sotto il limite inferiore della vegetazione</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>seedlings not sought</source>
      <translation>semenzali non cercati</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>hidden</source>
      <translation>nascosto</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>outside the scan</source>
      <translation>fuori dalla scansione</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Unknown</source>
      <translation>Sconosciuta</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Tallied</source>
      <translation>Censito</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>A tree is tallied if it stands in a subplot in which the protocol counts its size class.</source>
      <translation>Un albero è censito se si trova in una sottoarea in cui il protocollo conta la sua classe dimensionale.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The scan missed some of the class's heights or of its subplots, so the count is too low.</source>
      <translation>La scansione ha mancato parte delle altezze o delle sottoaree della classe, quindi il conteggio è troppo basso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Well spaced</source>
      <translation>Ben distanziato</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Young trees of the minimum height, no two of them closer than the minimum distance.</source>
      <translation>Giovani alberi dell’altezza minima, tutti separati almeno dalla distanza minima.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Gaps</source>
      <translation>Vuoti</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Scanned ground with no young or mature tree within the minimum distance: there is room to plant.</source>
      <translation>Suolo scansionato senza alberi giovani o adulti entro la distanza minima: dove c’è spazio per piantare.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Clockwise from north, as seen from the plot's centre. A DBH in brackets is a guess from the height.</source>
      <translation>In senso orario da nord, visto dal centro dell’area di saggio. Un DPU tra parentesi è stimato dall’altezza.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Tree list</source>
      <translation>Elenco degli alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Errors are predicted minus reference. The scan adds knowledge only if it beats the constant guess.</source>
      <translation>Gli errori sono la stima meno il riferimento. La scansione aggiunge informazione solo se fa meglio della stima costante.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Rows are predicted classes, columns are reference classes.</source>
      <translation>Le righe sono le classi stimate, le colonne le classi di riferimento.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Comparison with field records</source>
      <translation>Confronto con i rilievi di campo</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Reference class</source>
      <translation>Classe di riferimento</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Predicted class</source>
      <translation>Classe stimata</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Quadrants by predicted and reference class. Above the line, the scan gives more cover.</source>
      <translation>Quadranti per classe stimata e classe di riferimento. Sopra la linea, la scansione dà una copertura maggiore.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The subplots and the trees that are tallied, with north up.</source>
      <translation>Le sottoaree e gli alberi censiti, con il nord in alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The well-spaced young trees and the gaps, with north up.</source>
      <translation>I giovani alberi ben distanziati e i vuoti, con il nord in alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>Other trees</source>
      <translation>Altri alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high</source>
      <translation>Min.–max.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high is no confidence interval. A dash means that the scan did not reach.</source>
      <translation>Min.–max. non è un intervallo di confidenza. Un trattino indica che la scansione non ha raggiunto la zona.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Scanned (%)</source>
      <translation>Scansionato (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>DBH (cm)</source>
      <translation>DPU (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Height (m)</source>
      <translation>Altezza (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees that stand in the plot. Those below breast height have no DBH.</source>
      <translation>Alberi che si trovano nell’area di saggio. Quelli più bassi del petto d’uomo non hanno DPU.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees</source>
      <translation>Alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Overview</source>
      <translation>Panoramica</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Plots mapped: {mapped}. Failed: {failed}.</source>
      <translation>Aree di saggio cartografate: {mapped}. Non riuscite: {failed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Cover</source>
      <translation>Copertura</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Means over plots, each plot counting once.</source>
      <translation>Medie sulle aree di saggio, ciascuna contata una volta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>East (km)</source>
      <translation>Est (km)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>North (km)</source>
      <translation>Nord (km)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Cover by plot. A cross is a plot that the scan did not reach.</source>
      <translation>Copertura per area di saggio. Una croce indica un’area che la scansione non ha raggiunto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>How cover varies between plots.</source>
      <translation>Variazione della copertura tra le aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>No regeneration patch was found.</source>
      <translation>Non è stato trovato alcun nucleo di rinnovazione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>A dash means that the stems could not be counted.</source>
      <translation>Un trattino indica che non è stato possibile contare i fusti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} has no tree labels. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>{path} non ha etichette degli alberi. Indicare la nuvola segmentata della stessa elaborazione, o nessuna.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} cannot be read as a point cloud. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>Impossibile leggere {path} come nuvola di punti. Indicare la nuvola segmentata della stessa elaborazione, o nessuna.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>en</source>
      <translation>it</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>Show all {count} lines</source>
      <translation>Mostra tutte le {count} righe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>{path} holds no results to report. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} non contiene risultati per un rapporto. Indicare il GeoPackage scritto da «Cartografa la rinnovazione».</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>Regeneration report</source>
      <translation>Rapporto sulla rinnovazione</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where}, in the scan's own coordinates. The map has no CRS.</source>
      <translation>Centro: {where}, nelle coordinate proprie della scansione. La carta non ha un SR.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where} in {crs}.</source>
      <translation>Centro: {where} in {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Latitude {latitude:.5f}°, longitude {longitude:.5f}°.</source>
      <translation>Latitudine {latitude:.5f}°, longitudine {longitude:.5f}°.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Mature crown</source>
      <translation>Chioma di albero adulto</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>The plot from above, with north up.</source>
      <translation>L’area di saggio vista dall’alto, con il nord in alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Undecided</source>
      <translation>Indeciso</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Stem, sized by DBH</source>
      <translation>Fusto, in proporzione al DPU</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Juvenile stem</source>
      <translation>Fusticino</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Regeneration patches and their stems, with north up.</source>
      <translation>I nuclei di rinnovazione e i loro fusti, con il nord in alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_section.py" />
      <source>Plot {plot}</source>
      <translation>Area di saggio {plot}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Protocol: {name}.</source>
      <translation>Protocollo: {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>It follows published descriptions, and is not endorsed by the inventory.</source>
      <translation>Segue descrizioni pubblicate e non è approvato dall’inventario.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Assumed: {notes}</source>
      <translation>Ipotizzato: {notes}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Warnings</source>
      <translation>Avvisi</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings</source>
      <translation>Impostazioni</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Setting</source>
      <translation>Impostazione</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Value</source>
      <translation>Valore</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings at their default</source>
      <translation>Impostazioni al valore predefinito</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Inputs</source>
      <translation>Dati in ingresso</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Across the plot (m)</source>
      <translation>Attraverso l’area di saggio (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Above the plot's middle (m)</source>
      <translation>Sopra il centro dell’area (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Ground and other</source>
      <translation>Suolo e altro</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The scan from the side, looking towards {bearing}°. Regeneration is drawn in front.</source>
      <translation>La scansione vista di lato, guardando verso {bearing}°. La rinnovazione è disegnata in primo piano.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>A sketch from the south, on level ground. Heights and crown widths are measured; crown shapes are not.</source>
      <translation>Uno schizzo visto da sud, su terreno piano. Le altezze e le larghezze delle chiome sono misurate, le forme no.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The trees in {path} are not those of plot {plot}. Give the cloud of the same run, or no cloud.</source>
      <translation>Gli alberi in {path} non sono quelli dell’area di saggio {plot}. Indicare la nuvola della stessa elaborazione, o nessuna.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/summary.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Terms</source>
      <translation>Definizioni</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>the limit in the settings</source>
      <translation>il limite delle impostazioni</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A tree whose DBH is at least {dbh}.</source>
      <translation>Un albero il cui DPU raggiunge almeno {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree that is taller than {height}, with a DBH under {dbh}.</source>
      <translation>Un giovane albero la cui altezza supera {height} e il cui DPU non raggiunge {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree whose height is between {floor} and {height}.</source>
      <translation>Un giovane albero di altezza compresa tra {floor} e {height}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the horizontal area that lies under such plants, seen from above. Where plants of two kinds overlap, the area counts for both.</source>
      <translation>La quota della superficie orizzontale che, vista dall’alto, sta sotto tali piante. Dove piante di due categorie si sovrappongono, la superficie conta per entrambe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The range that the scan leaves open for the cover. It is no confidence interval.</source>
      <translation>Il margine che la scansione lascia aperto per la copertura. Non è un intervallo di confidenza.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The scan does not settle the plant's form or class. It counts as it is mapped.</source>
      <translation>La scansione non stabilisce la forma o la classe della pianta. Essa conta così come è cartografata.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the understory that the scan reached. Where it is low, cover may be too.</source>
      <translation>La quota del sottobosco raggiunta dalla scansione. Se è bassa, la copertura può essere sottostimata.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The stem's diameter at breast height, {breast_height}. Where the scan shows too little bark, it is guessed from the tree's height.</source>
      <translation>Il diametro del fusto a petto d’uomo, {breast_height}. Dove la scansione mostra troppo poca corteccia, è stimato dall’altezza dell’albero.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Basal area (m²/ha)</source>
      <translation>Area basimetrica (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The sum of the stems' cross-sections at breast height, guessed ones included.</source>
      <translation>La somma delle sezioni dei fusti a petto d’uomo, comprese quelle stimate.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Shrubs, herbs, dead wood, rock and artefacts that are taller than {floor}.</source>
      <translation>Arbusti, erbacee, legno morto, rocce e oggetti artificiali la cui altezza supera {floor}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The cover of plants of which the scan cannot tell whether they are young trees.</source>
      <translation>La copertura delle piante di cui la scansione non sa dire se siano giovani alberi.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>The map has no tree or other thing with the number {tree_id}.</source>
      <translation>La carta non ha alcun albero o altro oggetto con il numero {tree_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>A stem was placed outside the scanned area. Move it into its plot, or delete it.</source>
      <translation>Un fusto è stato collocato fuori dalla zona scansionata. Spostarlo nella sua area di saggio o eliminarlo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Corrected plots: {plots}. Things that you checked: {checked}. The default gives {wrong_by_default} of them a wrong form, and the learnt forms {wrong_by_learnt}, each time learnt without the plot or quadrant in question. They would also change {unchecked_changed} of the {unchecked} that you did not check.</source>
      <translation>Aree di saggio corrette: {plots}. Oggetti rivisti: {checked}. La classificazione predefinita dà una forma sbagliata a {wrong_by_default} di essi, le forme apprese a {wrong_by_learnt}, ogni volta apprese senza l’area o il quadrante in questione. Cambierebbero inoltre {unchecked_changed} dei {unchecked} non rivisti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms cannot go to the GeoPackage {path}. Name a .json file.</source>
      <translation>Le forme apprese non possono essere scritte nel GeoPackage {path}. Indicare un file .json.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Reading the corrected maps</source>
      <translation>Lettura delle carte corrette</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>{path} has no corrected or confirmed forms, and was left out.</source>
      <translation>{path} non ha forme corrette o confermate ed è stato escluso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>None of the maps has a corrected or confirmed form. Review a plot first.</source>
      <translation>Nessuna carta ha una forma corretta o confermata. Rivedere prima un’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Learning</source>
      <translation>Apprendimento</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms do no better than the default on things that they were not learnt from, so {path} changes nothing. Correct more plots, or do without it.</source>
      <translation>Le forme apprese non fanno meglio della classificazione predefinita sugli oggetti non usati per apprenderle, quindi {path} non cambia nulla. Correggere altre aree di saggio o farne a meno.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} is no regeneration map. Choose a GeoPackage from a mapping run.</source>
      <translation>{path} non è una carta della rinnovazione. Scegliere un GeoPackage prodotto da una mappatura.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} does not hold the points of its trees: it is from an older RegenScan, or a copy of the layers alone. Map the plot again or, if you have its segmented cloud, run “Re-run from edited stems”.</source>
      <translation>{path} non contiene i punti dei suoi alberi: proviene da un RegenScan precedente o è una copia dei soli layer. Mappare di nuovo l’area di saggio o, se si ha la sua nuvola segmentata, eseguire «Ricalcola dai fusti modificati».</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has lost its layer “{name}”. Map the plot again.</source>
      <translation>{path} ha perso il layer «{name}». Mappare di nuovo l’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has no map of the plot “{plot_id}”. Its plots are: {plots}.</source>
      <translation>{path} non ha una carta dell’area di saggio «{plot_id}». Le sue aree sono: {plots}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>The points that {path} keeps of its trees are damaged. Map the plot again.</source>
      <translation>I punti che {path} conserva dei suoi alberi sono danneggiati. Mappare di nuovo l’area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}</source>
      <translation>Albero {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Shrub {tree_id}</source>
      <translation>Arbusto {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Herb {tree_id}</source>
      <translation>Erbacea {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Dead wood {tree_id}</source>
      <translation>Legno morto {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Rock {tree_id}</source>
      <translation>Roccia {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Artefact {tree_id}</source>
      <translation>Oggetto artificiale {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, mature</source>
      <translation>Albero {tree_id}, adulto</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, established</source>
      <translation>Albero {tree_id}, rinnovazione affermata</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, unestablished</source>
      <translation>Albero {tree_id}, rinnovazione non affermata</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan shows no plant here.</source>
      <translation>La scansione non mostra alcuna pianta qui.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>You have checked this one.</source>
      <translation>Questo oggetto è già stato rivisto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be no tree.</source>
      <translation>Potrebbe non essere un albero.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be a young tree.</source>
      <translation>Potrebbe essere un giovane albero.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its stem is hard to measure, and its class rests on the DBH.</source>
      <translation>Il fusto è difficile da misurare, e la classe dipende dal DPU.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its DBH is close to the limit of mature trees.</source>
      <translation>Il DPU è vicino al limite degli alberi adulti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its height is close to the limit of established regeneration.</source>
      <translation>L’altezza è vicina al limite della rinnovazione affermata.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves it in doubt.</source>
      <translation>La scansione lascia un dubbio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Much cover rests on it.</source>
      <translation>Ne dipende molta copertura.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves little doubt.</source>
      <translation>La scansione lascia pochi dubbi.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/saving.py" />
      <source>These stand outside the plot, so they count only with what reaches over it and have no row: {ids}.</source>
      <translation>Questi stanno fuori dall’area di saggio, quindi contano solo per la parte che vi sporge e non hanno una riga: {ids}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>Choose a neighbour to merge number {tree_id} into.</source>
      <translation>Scegliere un vicino a cui unire il numero {tree_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>{path} was mapped again or has got new trees since the review began. Open it anew.</source>
      <translation>{path} è stato mappato di nuovo o ha ricevuto nuovi alberi dall’inizio della revisione. Riaprirlo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>These columns are computed, so your changes in them do not count: {columns}.</source>
      <translation>Queste colonne sono calcolate, quindi le modifiche non contano: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “others” was drawn or split by hand, and has no points in the scan. Move it to a layer of your own, or delete it.</source>
      <translation>L’elemento {fid} del layer «others» è stato disegnato o diviso a mano e non ha punti nella scansione. Spostarlo in un proprio layer o eliminarlo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “stems” has no position. Give it one, or delete it.</source>
      <translation>L’elemento {fid} del layer «stems» non ha una posizione. Assegnarne una o eliminarlo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/update.py" />
      <source>Updating the map</source>
      <translation>Aggiornamento della carta</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the south</source>
      <translation>Da sud</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the east</source>
      <translation>Da est</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>No stem of {table} stands near a mapped tree. Check the plot ids, the CRS, the azimuth unit and the matching distance.</source>
      <translation>Nessun fusto di {table} è vicino a un albero mappato. Controllare gli identificativi delle aree di saggio, il SR, l’unità dell’azimut e la distanza di abbinamento.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Field stems that have no mapped tree of about their size within the matching distance: {count}.</source>
      <translation>Fusti di campo senza un albero mappato di dimensioni simili entro la distanza di abbinamento: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Trees that have another species in the map, which they keep: {count}.</source>
      <translation>Alberi che nella mappa hanno un’altra specie, e la mantengono: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>{table} names no species. Give it a column called species.</source>
      <translation>{table} non indica alcuna specie. Aggiungere una colonna chiamata species.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>The list of plots is empty. Give at least one plot, or none to map the whole scan.</source>
      <translation>L’elenco delle aree di saggio è vuoto. Indicarne almeno una, oppure omettere l’elenco per cartografare l’intera scansione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>No plot was given, so the plot is the scan's whole extent of {area} m². And the scan has no CRS, so the map is in the scan's own coordinates and lines up with no other layer. Set “Scan CRS” if it has one.</source>
      <translation>Non è stata indicata alcuna area di saggio, quindi l’area è l’intera estensione della scansione, di {area} m². Inoltre la scansione non ha un SR: la carta è nelle sue coordinate e non si allinea con nessun altro layer. Impostare «SR della scansione» se ne ha uno.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the scan</source>
      <translation>Lettura della scansione</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the cloud</source>
      <translation>Lettura della nuvola</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Finding the ground and thinning</source>
      <translation>Individuazione del suolo e sfoltimento</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Detecting stems</source>
      <translation>Individuazione dei fusti</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Measuring diameters</source>
      <translation>Misura dei diametri</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Separating trees</source>
      <translation>Separazione degli alberi</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Mapping cover</source>
      <translation>Cartografia della copertura</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Counting juvenile stems</source>
      <translation>Conteggio dei fusticini</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/copying.py" />
      <source>{path} exists already. Choose a new name.</source>
      <translation>{path} esiste già. Scegliere un nuovo nome.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>No stem stands outside the plot, so crowns that reach in may be given to the wrong tree. Use the cloud from “2. Detect stems” (detectstems), which adds the buffer's stems.</source>
      <translation>Nessun fusto si trova fuori dall’area di saggio, quindi le chiome che vi sporgono possono essere assegnate all’albero sbagliato. Usare la nuvola prodotta da «2. Individua i fusti» (detectstems), che aggiunge i fusti della fascia esterna.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>The stems and the cloud come from different runs, so their numbers mean different trees. Choose the cloud that was written together with these stems, or edit the map and run “Update map” (updatemap).</source>
      <translation>I fusti e la nuvola provengono da elaborazioni diverse, quindi i loro numeri indicano alberi diversi. Scegliere la nuvola scritta insieme a questi fusti, oppure modificare la carta ed eseguire «Aggiorna la carta» (updatemap).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/outputs.py" />
      <source>The map is complete, but {path} was not written, and any file of that name is older. {reason}</source>
      <translation>La carta è completa, ma {path} non è stato scritto; un file con questo nome è più vecchio. {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>{path} was made with “{label}” ({name}) = {earlier}, but this stage was given {now}. Use the same value, or start again from “1. Prepare cloud” (preparecloud).</source>
      <translation>{path} è stato creato con «{label}» ({name}) = {earlier}, ma a questa fase è stato dato {now}. Usare lo stesso valore o ricominciare da «1. Prepara la nuvola» (preparecloud).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>“{label}” ({name}) = {now} has no effect at this stage: {path} was made with {earlier}.</source>
      <translation>«{label}» ({name}) = {now} non ha effetto in questa fase: {path} è stato creato con {earlier}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>{path} has no trees yet. Run “4. Segment trees” (segmenttrees) first, and use its output.</source>
      <translation>{path} non ha ancora alberi. Eseguire prima «4. Segmenta gli alberi» (segmenttrees) e usarne il risultato.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Stems were added, moved or deleted since the trees in {path} were separated. Run “4. Segment trees” (segmenttrees) again with these stems, and use its output.</source>
      <translation>Dopo la separazione degli alberi in {path} sono stati aggiunti, spostati o eliminati dei fusti. Eseguire di nuovo «4. Segmenta gli alberi» (segmenttrees) con questi fusti e usarne il risultato.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>None of the plots lies in {path}. Check their CRS, or run “1. Prepare cloud” (preparecloud) with these plots.</source>
      <translation>Nessuna delle aree di saggio ricade in {path}. Controllarne il SR o eseguire «1. Prepara la nuvola» (preparecloud) con queste aree.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Plots left out, as they lie outside the cloud: {count}.</source>
      <translation>Aree di saggio escluse, perché fuori dalla nuvola: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>None of the stems lies in the cloud. Check their CRS. A field table goes through “importstems”.</source>
      <translation>Nessuno dei fusti ricade nella nuvola. Controllarne il SR. Una tabella di campo deve passare per «Importa rilievo dei fusti» (importstems).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>These stems lack the column mapped_as, as those of older maps do. So class and height_m are taken from the scan, and any edits of them do not count. Make those edits in the new map.</source>
      <translation>A questi fusti manca la colonna mapped_as, come a quelli delle carte precedenti. Perciò class e height_m sono presi dalla scansione, e le loro modifiche non contano. Fare tali modifiche nella nuova carta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems left out, as they lie outside the cloud or have no position: {count}.</source>
      <translation>Fusti esclusi, perché fuori dalla nuvola o senza posizione: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems have no column dbh_cm, so every diameter comes from the scan.</source>
      <translation>I fusti non hanno una colonna dbh_cm, quindi tutti i diametri provengono dalla scansione.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems renumbered, as their tree_id is not a whole number from 1 to {largest}: {count}.</source>
      <translation>Fusti rinumerati, perché il loro tree_id non è un numero intero da 1 a {largest}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems must be single points, but the layer holds a {kind}. Choose the stems layer.</source>
      <translation>I fusti devono essere punti singoli, ma il layer contiene il tipo {kind}. Scegliere il layer dei fusti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the DBH “{value}”. Give centimetres from 0 to {largest}, or no value.</source>
      <translation>Il fusto {tree_id} ha il DPU «{value}». Indicare centimetri da 0 a {largest}, o nessun valore.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the height “{value}”. Give metres from 0 to {largest}, or no value.</source>
      <translation>Il fusto {tree_id} ha l’altezza «{value}». Indicare metri da 0 a {largest}, o nessun valore.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>Number {tree_id} has “{value}” in the column {column}. Give one of these: {choices}.</source>
      <translation>Il numero {tree_id} ha «{value}» nella colonna {column}. Indicare uno di questi valori: {choices}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>This entry is needed. Add it.</source>
      <translation>Questa voce è necessaria. Aggiungerla.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write yes or no.</source>
      <translation>Scrivere yes o no.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{other}” says this already. Keep one of the two.</source>
      <translation>«{other}» lo indica già. Tenere uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write a number, with a point for decimals, and one of these units: {units}.</source>
      <translation>Scrivere un numero, con il punto decimale, e una di queste unità: {units}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Did you mean “{near}”?</source>
      <translation>«{word}» non è noto. Si intendeva «{near}»?</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Choose one of: {known}.</source>
      <translation>«{word}» non è noto. Scegliere tra: {known}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Protocol</source>
      <translation>Protocollo</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>The protocol “{name}” is no preset, and no file that can be read. The presets are: {presets}.</source>
      <translation>Il protocollo «{name}» non è né una preimpostazione né un file leggibile. Le preimpostazioni sono: {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path} is not a protocol. Start from a copy of a preset.</source>
      <translation>{path} non è un protocollo. Partire dalla copia di una preimpostazione.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>It is there twice. Keep one.</source>
      <translation>Compare due volte. Tenerne uno.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Write a [section], an entry = value below one, or a # comment.</source>
      <translation>Scrivere una [sezione], sotto di essa una voce = valore, oppure un # commento.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path}, line {number}, “{line}”: {problem}</source>
      <translation>{path}, riga {number}, «{line}»: {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path} has no section [{section}]. Start from a copy of a preset.</source>
      <translation>{path} non ha una sezione [{section}]. Partire dalla copia di una preimpostazione.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Write [protocol] once, and give each subplot and class a name of its own, without commas.</source>
      <translation>Scrivere [protocol] una sola volta e dare a ogni sottoarea e classe un nome proprio, senza virgole.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>This does not suit the shape “{shape}”. Change one.</source>
      <translation>Non si addice alla forma «{shape}». Cambiare uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Name a subplot that stands above this one in the file.</source>
      <translation>Indicare una sottoarea che precede questa nel file.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Give rising whole numbers, such as 1, 5, 16.</source>
      <translation>Indicare numeri interi crescenti, ad esempio 1, 5, 16.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>The upper limit must lie above the lower one.</source>
      <translation>Il limite superiore deve superare quello inferiore.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Trees below breast height have no DBH. Change a limit.</source>
      <translation>Gli alberi sotto l’altezza a petto d’uomo non hanno DPU. Cambiare un limite.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>It cuts the class “{name}”. Give a class limit.</source>
      <translation>Taglia la classe «{name}». Indicare un limite di classe.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path}: a tree could be in both [class {first}] and [class {second}]. Change their limits.</source>
      <translation>{path}: un albero potrebbe appartenere sia a [class {first}] sia a [class {second}]. Cambiarne i limiti.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no preset “{preset}”. Choose one of: {presets}.</source>
      <translation>La preimpostazione «{preset}» non esiste. Scegliere tra: {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no setting “{name}”. The reference page lists them all.</source>
      <translation>L’impostazione «{name}» non esiste. La pagina di riferimento le elenca tutte.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/cover.py" />
      <source>The class breaks “{breaks}” cannot be used. Give rising whole numbers from 1 to 100, such as 1, 10, 25, 50.</source>
      <translation>I limiti di classe «{breaks}» non sono utilizzabili. Indicare numeri interi crescenti da 1 a 100, ad esempio 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>a whole number from {low} to {high}</source>
      <translation>un numero intero da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>from {low} to {high}</source>
      <translation>un valore da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>text</source>
      <translation>un testo</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>The setting “{label}” ({name}) is {value}. It must be {wanted}.</source>
      <translation>L’impostazione «{label}» ({name}) vale {value}. Deve essere {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Its unit is not known. Call the column {name}, in a format other than shapefile.</source>
      <translation>L’unità non è nota. Chiamare la colonna {name}, in un formato diverso dallo shapefile.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Plot “{plot}”, column “{column}” holds “{value}”. {problem}</source>
      <translation>Area di saggio «{plot}», colonna «{column}» contiene «{value}». {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>The protocol needs a value in the column “{column}” of the plots, but plot “{plot}” has none.</source>
      <translation>Il protocollo richiede un valore nella colonna «{column}» delle aree di saggio, ma l’area «{plot}» non ne ha.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} lies on its side or upside down: its trees grow along the axis {axis}, not {given}. Set “Up axis” to {axis}.</source>
      <translation>{scan} è coricata o capovolta: gli alberi crescono lungo l’asse {axis}, non {given}. Impostare «Asse verso l’alto» su {axis}.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} may be upside down, as its stems are above its crowns. Check “Up axis”.</source>
      <translation>{scan} potrebbe essere capovolta, perché i fusti stanno sopra le chiome. Controllare «Asse verso l’alto».</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The ground in {scan} appears twice, {offset} m apart in height, so the scans in it are not registered. Heights and cover will be wrong. Register the scans again.</source>
      <translation>In {scan} il suolo compare due volte, con uno scarto di {offset} m in altezza, quindi le scansioni che contiene non sono registrate. Altezze e copertura saranno errate. Registrare di nuovo le scansioni.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The stems in {scan} appear twice, {offset} m apart, so the scans in it are not registered. Stem counts, DBH and cover will be wrong. Register the scans again.</source>
      <translation>In {scan} i fusti compaiono due volte, con uno scarto di {offset} m, quindi le scansioni che contiene non sono registrate. Numero di fusti, DPU e copertura saranno errati. Registrare di nuovo le scansioni.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{scan} and {others} are not registered to each other: they are {misfit}. Stems appear twice, and counts, heights and cover will be wrong. Register the scans again, or map them one by one.</source>
      <translation>{scan} e {others} non sono registrate tra loro: sono {misfit}. I fusti compaiono due volte, e conteggi, altezze e copertura saranno errati. Registrare di nuovo le scansioni, oppure mapparle una alla volta.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>turned by about {angle}°</source>
      <translation>ruotate di circa {angle}°</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart sideways</source>
      <translation>sfalsate di {offset} m lateralmente</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart in height</source>
      <translation>sfalsate di {offset} m in altezza</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} cm. Every DBH is doubtful, and with it the basal area and which trees count as regeneration. Export the scan again with millimetres.</source>
      <translation>Le coordinate di {scan} sono arrotondate a passi di {step} cm. Ogni DPU è dubbio, e con esso l’area basimetrica e quali alberi contano come rinnovazione. Esportare di nuovo la scansione al millimetro.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; use the unthinned scan if you have it.</source>
      <translation>I punti di {scan} distano circa {spacing} cm tra loro. Gli alberi piccoli sfuggiranno e la copertura sarà sottostimata; se disponibile, usare la scansione non sfoltita.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scan is too coarse.</source>
      <translation>Area di saggio {plot}: i fusticini non sono stati contati su {area} m², dove la scansione è troppo rada.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where foliage hides them.</source>
      <translation>Area di saggio {plot}: i fusticini non sono stati contati su {area} m², dove il fogliame li nasconde.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scanner saw too little.</source>
      <translation>Area di saggio {plot}: i fusticini non sono stati contati su {area} m², dove lo scanner ha visto troppo poco.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the scan misses part of {quadrants}, so juvenile stems per hectare are left empty.</source>
      <translation>Area di saggio {plot}: la scansione copre solo in parte {quadrants}, quindi il numero di fusticini a ettaro resta vuoto.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the juvenile stems are partly hidden, so their count is likely too low.</source>
      <translation>Area di saggio {plot}: i fusticini sono in parte nascosti, quindi il loro numero è probabilmente sottostimato.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the published rules find {share} % as many juvenile stems as the default ones. They merge stems that touch and count steep branches.</source>
      <translation>Area di saggio {plot}: le regole pubblicate trovano il {share} % del numero di fusticini ottenuto con quelle predefinite. Uniscono i fusti che si toccano e contano i rami assurgenti.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/mapping.py" />
      <source>Plot {plot}: the scan is too coarse, so juvenile stems per hectare are left empty.</source>
      <translation>Area di saggio {plot}: la scansione è troppo rada, quindi il numero di fusticini a ettaro resta vuoto.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>The protocol asks for “{label}” ({name}) = {asked}, but the trees were measured with {used}.</source>
      <translation>Il protocollo richiede «{label}» ({name}) = {asked}, ma gli alberi sono stati misurati con {used}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: trees under {floor} m are not found with this “Vegetation floor”, so these classes are counted in part or not at all: {names}.</source>
      <translation>Area di saggio {plot_id}: gli alberi sotto {floor} m non vengono trovati con questo «Limite inferiore della vegetazione», quindi queste classi sono contate in parte o per nulla: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: these subplots reach beyond the scan, so they are counted in part or not at all: {names}.</source>
      <translation>Area di saggio {plot_id}: queste sottoaree escono dalla scansione, quindi sono contate in parte o per nulla: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: much of these subplots is hidden, so they are counted in part or not at all: {names}.</source>
      <translation>Area di saggio {plot_id}: queste sottoaree sono in gran parte nascoste, quindi sono contate in parte o per nulla: {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Trees as short as the minimum height for stocking, {height} m, are not found with these settings. Stocking is too low, and the gaps are too large.</source>
      <translation>Gli alberi dell’altezza minima per la densità, {height} m, non vengono trovati con queste impostazioni. La densità è troppo bassa e i vuoti sono troppo grandi.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Without “Seed clumps” or “Trees without a stem”, next to no seedlings are found, so unestablished cover is far too low. Turn one of them on for that figure.</source>
      <translation>Senza «Considera i cespi come alberi» o «Alberi senza fusto» non si trova quasi nessun semenzale, quindi la copertura della rinnovazione non affermata è molto sottostimata. Per questo valore attivare una delle due.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan did not reach it, so it and its plot have no figures.</source>
      <translation>Area di saggio {plot_id}, {quadrant}: la scansione non ha raggiunto il quadrante, quindi mancano i valori suoi e dell’area.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan reached only {share} % of it, so cover may be too low.</source>
      <translation>Area di saggio {plot_id}, {quadrant}: la scansione ne ha raggiunto solo il {share} %, quindi la copertura può essere sottostimata.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}: the scan has no ground points, so how much of the understory it reached is unknown.</source>
      <translation>Area di saggio {plot_id}: la scansione non ha punti al suolo, quindi non si sa quanta parte dello strato inferiore abbia raggiunto.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/ranges.py" />
      <source>Plot {plot_id}: {share} % of it lies under plants that may or may not be young trees. They widen the range of the cover. Check them with “Review map”.</source>
      <translation>Area di saggio {plot_id}: il {share} % è sotto piante che potrebbero essere alberi giovani oppure no. Allargano l’intervallo della copertura. Controllarle con «Rivedi la carta».</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} is already normalised, so its z values are taken as heights above the ground.</source>
      <translation>La scansione {scan} è già normalizzata, quindi i suoi valori z sono presi come altezze dal suolo.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>Ground was found under only {share} % of {scan}. Check the heights of the smallest trees.</source>
      <translation>Il suolo è stato trovato solo sotto il {share} % di {scan}. Controllare le altezze degli alberi più piccoli.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} has nearly as much noise under the ground as points on it, so heights may be some decimetres out. Remove the noise in the scanner's software, or use the unthinned scan.</source>
      <translation>{scan} ha quasi tanto rumore sotto il suolo quanti punti su di esso, quindi le altezze possono essere errate di qualche decimetro. Rimuovere il rumore nel software dello scanner, oppure usare la scansione non sfoltita.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>No ground was found in {scan}, so heights cannot be measured. Export the scan with its ground points or, if it holds heights above the ground, set “Ground” to normalised or heights. If z does not point upwards in it, set “Up axis”.</source>
      <translation>In {scan} non è stato trovato il suolo, quindi non si possono misurare le altezze. Esportare la scansione con i punti al suolo oppure, se contiene altezze dal suolo, impostare «Suolo» su normalised o heights. Se z non punta verso l’alto, impostare «Asse verso l’alto».</translation>
    </message>
    <message>
      <location filename="../core/stages/voxels/thinning.py" />
      <source>{scan} fills more than {limit} million cells after thinning, too many for one run. Use smaller plots, or map them one by one with “Map an inventory”.</source>
      <translation>{scan} occupa più di {limit} milioni di celle dopo lo sfoltimento, troppe per una sola elaborazione. Usare aree di saggio più piccole, o elaborarle una alla volta con «Cartografa un inventario».</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Review map</source>
      <translation>Rivedi la carta</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Help</source>
      <translation>Guida</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Switch on the plugin “Processing” in the plugin manager.</source>
      <translation>Attivare il plugin «Processing» nel gestore dei plugin.</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Packages are missing: {names}</source>
      <translation>Mancano dei pacchetti: {names}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{left} to go</source>
      <translation>ancora {left}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>At stake: {cover:.1f} % of {quadrant}.</source>
      <translation>In gioco: {cover:.1f} % di {quadrant}.</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{height:.2f} m tall</source>
      <translation>{height:.2f} m di altezza</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH guessed at {dbh:.0f} cm</source>
      <translation>DPU stimato di {dbh:.0f} cm</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH {dbh:.1f} cm</source>
      <translation>DPU {dbh:.1f} cm</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Set its form</source>
      <translation>Assegna questa forma</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Make it a tree of this class</source>
      <translation>Conta come albero di questa classe</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>It is part of the neighbour that is drawn in purple</source>
      <translation>Fa parte del vicino disegnato in viola</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Back</source>
      <translation>Indietro</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The plant before</source>
      <translation>La pianta precedente</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Confirm</source>
      <translation>Conferma</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The map is right</source>
      <translation>La carta è giusta</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Skip</source>
      <translation>Salta</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Leave it open</source>
      <translation>Lascia in sospeso</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Type a DBH from the field</source>
      <translation>Inserisci un DPU di campo</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Merge</source>
      <translation>Unisci</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Neighbour</source>
      <translation>Vicino</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Choose another neighbour</source>
      <translation>Scegli un altro vicino</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add tree</source>
      <translation>Nuovo albero</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add a tree that was missed</source>
      <translation>Aggiungi un albero mancante</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Delete</source>
      <translation>Elimina</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>There is nothing here</source>
      <translation>Qui non c’è nulla</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Undo</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Take back the last answer</source>
      <translation>Annulla l’ultima risposta</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Review</source>
      <translation>Revisione</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Open a regeneration map</source>
      <translation>Apri una carta della rinnovazione</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>No map in this project can be reviewed. Run “Map regeneration”, or open one with …</source>
      <translation>Nessuna carta di questo progetto può essere rivista. Eseguire «Cartografa la rinnovazione», oppure aprirne una con …</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Your last answers could not be saved. Discard them?</source>
      <translation>Non è stato possibile salvare le ultime risposte. Scartarle?</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Choose a plot.</source>
      <translation>Scegliere un’area di saggio.</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Save as</source>
      <translation>Salva con nome</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>DBH in cm, then Enter</source>
      <translation>DPU in cm, poi Invio</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Answer with a key or a button. Click any plant to see it.</source>
      <translation>Rispondere con un tasto o un pulsante. Un clic su una pianta la mostra.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>{plant}: taken off the map.</source>
      <translation>{plant}: tolto dalla carta.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Type a number, such as 12.5, or press Esc.</source>
      <translation>Inserire un numero, come 12.5, oppure premere Esc.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Click the missed tree on the map.</source>
      <translation>Fare clic sull’albero mancante nella carta.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Nothing is mapped there. Press + to add a tree.</source>
      <translation>Lì non è cartografato nulla. Premere + per aggiungere un albero.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>The last answer is taken back.</source>
      <translation>L’ultima risposta è annullata.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>That was the last one</source>
      <translation>Era l’ultima</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for those that you skipped.</source>
      <translation>Premere → per quelle saltate.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>No question is left. Look over the map: click any plant to see it, or add a tree that is missing.</source>
      <translation>Non resta alcuna domanda. Scorrere la carta: fare clic su una pianta per vederla, o aggiungere un albero mancante.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>This plot is checked</source>
      <translation>Quest’area di saggio è rivista</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for the next plot.</source>
      <translation>Premere → per l’area di saggio successiva.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Section at {height:g} m</source>
      <translation>Sezione a {height:g} m</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>It has no points here.</source>
      <translation>Qui non ha punti.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Stem curve</source>
      <translation>Profilo del fusto</translation>
    </message>
    <message>
      <location filename="../provider/review/temporary.py" />
      <source>QGIS deletes this map on closing.</source>
      <translation>QGIS elimina questa carta alla chiusura.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The side of a square plot or the diameter of a circular one. Polygons keep their own size.</source>
      <translation>Il lato di un’area di saggio quadrata o il diametro di una circolare. I poligoni mantengono la loro dimensione.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot shape</source>
      <translation>Forma dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The shape drawn around a centre point.</source>
      <translation>La forma disegnata attorno a un centro.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot rotation</source>
      <translation>Rotazione dell’area di saggio</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Turns the plot and its quadrants clockwise from grid north.</source>
      <translation>Ruota l’area di saggio e i suoi quadranti in senso orario dal nord cartografico.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>First quadrant</source>
      <translation>Primo quadrante</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The quadrant that is called Q1.</source>
      <translation>Il quadrante chiamato Q1. SW è sud-ovest, NW nord-ovest.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Quadrant order</source>
      <translation>Ordine dei quadranti</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The way the numbers run from Q1.</source>
      <translation>Il verso della numerazione a partire da Q1.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>clockwise</source>
      <translation>senso orario</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>anticlockwise</source>
      <translation>senso antiorario</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Inventory protocol</source>
      <translation>Protocollo d’inventario</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts trees by size class in an inventory's subplots: swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn, or a file of your own. It chooses breast height and how it is taken, unless you set these.</source>
      <translation>Conta anche gli alberi per classe dimensionale nelle sottoaree di un inventario: swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn o un file proprio. Stabilisce l’altezza a petto d’uomo e come si prende, se non vengono impostate.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scan CRS</source>
      <translation>SR della scansione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The scan's coordinate system, such as EPSG:2056. Overrides the one in the file.</source>
      <translation>Il sistema di coordinate della scansione, ad esempio EPSG:2056. Prevale su quello del file.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Buffer</source>
      <translation>Fascia esterna</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far around the plot the scan is read, so that crowns reaching in keep their stems.</source>
      <translation>Fin dove la scansione viene letta attorno all’area di saggio, affinché le chiome che vi sporgono mantengano il loro fusto.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Ground</source>
      <translation>Suolo</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto finds the ground, and recognises a normalised scan. class2 takes the points of class 2. heights takes the file's dimension of heights above ground. normalised takes z as the height.</source>
      <translation>auto individua il suolo e riconosce una scansione normalizzata. class2 prende i punti della classe 2. heights prende l’attributo del file con le altezze dal suolo. normalised prende z come altezza.</translation>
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
      <translation>Unità di x e y</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's x and y. auto takes the unit of its CRS, or else metres.</source>
      <translation>L’unità di x e y della scansione. auto prende l’unità del suo SR, altrimenti il metro.</translation>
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
      <translation>Unità di z</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's z. auto takes the unit of its vertical CRS, or else that of x and y.</source>
      <translation>L’unità di z della scansione. auto prende l’unità del suo SR verticale, altrimenti quella di x e y.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scanner bearing</source>
      <translation>Orientamento dello scanner</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Places a scan in scanner coordinates: its origin goes to the plot centre, and its y axis points this way, clockwise from grid north. Leave it empty for a georeferenced scan.</source>
      <translation>Colloca una scansione in coordinate dello scanner: l’origine va al centro dell’area di saggio e l’asse y punta in questa direzione, in senso orario dal nord cartografico. Lasciare vuoto per una scansione georeferenziata.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Up axis</source>
      <translation>Asse verso l’alto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The axis of the scan that points to the sky. Phones often save y. The scan is turned upright as it is read.</source>
      <translation>L’asse della scansione che punta verso il cielo. Gli smartphone salvano spesso y. La scansione viene raddrizzata durante la lettura.</translation>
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
      <translation>Rimuovi il rumore</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Drops points that float alone in the air or under the ground.</source>
      <translation>Scarta i punti isolati in aria o sotto il suolo.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Thinning</source>
      <translation>Sfoltimento dei punti</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>graded keeps a point per 1 cm around breast height, per 2 cm in the understory and per 5 cm elsewhere. uniform keeps a point per cubic centimetre of all vegetation, and needs much more memory.</source>
      <translation>graded tiene un punto ogni 1 cm attorno al petto d’uomo, ogni 2 cm nello strato inferiore e ogni 5 cm altrove. uniform tiene un punto per centimetro cubo in tutta la vegetazione e richiede molta più memoria.</translation>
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
      <translation>Altezza a petto d’uomo</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The height at which stems are placed and measured.</source>
      <translation>L’altezza a cui i fusti vengono localizzati e misurati.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height from uphill</source>
      <translation>Altezza del petto a monte</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts breast height from the ground on the uphill side of a stem, not from the middle of its foot.</source>
      <translation>Conta l’altezza del petto dal suolo a monte del fusto, non dal centro della sua base.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height along the stem</source>
      <translation>Altezza del petto lungo il fusto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes breast height along a leaning or bent stem, not straight up.</source>
      <translation>Prende l’altezza del petto lungo un fusto inclinato o curvo, non in verticale.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Vegetation floor</source>
      <translation>Limite inferiore della vegetazione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Anything lower counts as herbs, and gives no cover.</source>
      <translation>Ciò che è più basso conta come strato erbaceo e non dà copertura.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Voxel size</source>
      <translation>Dimensione dei voxel</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The cell size for finding stems and separating trees.</source>
      <translation>La dimensione delle celle per trovare i fusti e separare gli alberi.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Flatten the terrain</source>
      <translation>Spiana il terreno</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Works on heights above the ground in place of elevations, which shears the crowns on a slope.</source>
      <translation>Lavora sulle altezze dal suolo anziché sulle quote, il che deforma le chiome in pendio.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Opening</source>
      <translation>Apertura morfologica</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary keeps the voxels into which a whole line fits. graded measures how far each line stands out from its surroundings, and so also finds thin, sparse and half-hidden stems.</source>
      <translation>binary tiene i voxel in cui entra una linea intera. graded misura quanto ogni linea risalta rispetto all’intorno, e trova così anche i fusti sottili, con pochi punti o seminascosti.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary</source>
      <translation>binary</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Line length</source>
      <translation>Lunghezza delle linee</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The length of the 17 lines of the binary opening.</source>
      <translation>La lunghezza delle 17 linee dell’apertura binaria.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>voxels</source>
      <translation>voxel</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Seed clumps</source>
      <translation>Considera i cespi come alberi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also takes clumps that rise from the ground as trees, where they are too short or bushy to show a stem.</source>
      <translation>Considera alberi anche i cespi che si alzano dal suolo, se sono troppo bassi o folti per mostrare un fusto.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees without a stem</source>
      <translation>Alberi senza fusto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes each piece of vegetation that rises from the floor and touches no stem as one tree. “Seed clumps” replaces it.</source>
      <translation>Considera come un albero ogni porzione di vegetazione che sale dal limite inferiore e non tocca alcun fusto. «Considera i cespi come alberi» la sostituisce.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Split forks</source>
      <translation>Separa le biforcazioni</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts each stem of a tree that forks below breast height as a tree of its own.</source>
      <translation>Conta come albero a sé ogni fusto di un albero che si biforca sotto l’altezza del petto.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Refine circles</source>
      <translation>Affina i cerchi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fits cylinders to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.</source>
      <translation>Adatta cilindri ai punti, perpendicolarmente all’asse del fusto. Altrimenti il DPU è dato a passi di 2 cm.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Labelling</source>
      <translation>Etichettatura</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paths gives each voxel to the stem it is best connected to. spectral uses the stem-constrained embedding.</source>
      <translation>paths assegna ogni voxel al fusto a cui è meglio collegato. spectral usa l’embedding vincolato dai fusti.</translation>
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
      <translation>Pondera i percorsi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Lets paths rise cheaply in the canopy, and makes a change of foliage density dear.</source>
      <translation>Rende poco costosa la salita dei percorsi nella volta delle chiome, e costoso un cambio di densità del fogliame.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smooth labels</source>
      <translation>Regolarizza le etichette</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Moves the borders between trees with a Markov random field.</source>
      <translation>Sposta i confini tra gli alberi con un campo aleatorio di Markov.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trim small crowns</source>
      <translation>Rifila le chiome piccole</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives foliage outside the bulk of a small tree's crown to the larger trees that touch it.</source>
      <translation>Assegna il fogliame esterno al corpo della chioma di un albero piccolo agli alberi più grandi che lo toccano.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Leave out dead wood</source>
      <translation>Escludi il legno morto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps logs, stumps and rocks out of the trees.</source>
      <translation>Evita di assegnare agli alberi tronchi a terra, ceppaie e massi.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Measure up the stem</source>
      <translation>Misura lungo il fusto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives mature trees a diameter every 0.5 m, as far up as their bark is seen, and a volume.</source>
      <translation>Dà agli alberi adulti un diametro ogni 0.5 m, fin dove la corteccia è visibile, e un volume.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Tell trees from other things</source>
      <translation>Distingui gli alberi dal resto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps shrubs, herbs, dead wood, rock and gear out of the regeneration, and maps them in a layer of their own.</source>
      <translation>Esclude dalla rinnovazione arbusti, erbacee, legno morto, rocce e attrezzi, e li mappa in un layer a parte.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A file from “Learn forms”, which knows the plants of your forest.</source>
      <translation>Un file prodotto da «Apprendi le forme», che conosce le piante del proprio bosco.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cover classes</source>
      <translation>Classi di copertura</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: the Swiss NFI's &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. Your own class breaks override both.</source>
      <translation>paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: le classi dell’IFN svizzero, &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. I limiti di classe personalizzati prevalgono su entrambe.</translation>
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
      <translation>Limiti di classe personalizzati</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The lowest whole per cent of each class from the second on, such as 1, 10, 25, 50.</source>
      <translation>La percentuale intera più bassa di ogni classe dalla seconda in poi, ad esempio 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>DBH threshold</source>
      <translation>Soglia di DPU</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees of this DBH or more are mature.</source>
      <translation>Gli alberi con questo DPU o superiore sono adulti.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Height of establishment</source>
      <translation>Altezza di affermazione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Regeneration taller than this is established.</source>
      <translation>La rinnovazione più alta di questo valore è affermata.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Guess DBH from the scan's trees</source>
      <translation>Stima il DPU dagli alberi della scansione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Where a stem cannot be measured, takes the DBH of the well-measured trees of like height, if there are enough, in place of 0.014 × height.</source>
      <translation>Per un fusto non misurabile prende, invece di 0.014 × altezza, il DPU degli alberi ben misurati di altezza simile, se sono abbastanza.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trust good rings</source>
      <translation>Fidati delle sezioni buone</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A DBH under half or over twice 0.014 × height is replaced by that value. With this on, only a weak DBH is, so that slender poles and snags keep theirs.</source>
      <translation>Un DPU inferiore alla metà o superiore al doppio di 0.014 × altezza è sostituito da quel valore. Con questa opzione lo è solo un DPU poco affidabile, così le pertiche snelle e i tronchi morti in piedi mantengono il proprio.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Rasters of the scan</source>
      <translation>Raster della scansione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Writes the understory's height and a slice at breast height into a folder beside the map, to check it by.</source>
      <translation>Scrive l’altezza del sottobosco e una sezione a petto d’uomo in una cartella accanto alla carta, per verificarla.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum distance</source>
      <translation>Densità: distanza minima</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts the young trees that stand at least this far apart, and maps the gaps that have none.</source>
      <translation>Conta anche i giovani alberi distanti almeno così, e mappa i vuoti che ne sono privi.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum height</source>
      <translation>Densità: altezza minima</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shorter trees do not count as stocking.</source>
      <translation>Gli alberi più bassi non contano per la densità.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile voxel size</source>
      <translation>Dimensione dei voxel per i fusticini</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stems closer than two voxels count as one.</source>
      <translation>I fusti distanti meno di due voxel contano come uno solo.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Top of the stem band</source>
      <translation>Limite superiore della fascia dei fusti</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stems are traced from the floor to here.</source>
      <translation>I fusticini vengono seguiti dal limite inferiore della vegetazione fino a questa altezza.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cone filter threshold</source>
      <translation>Soglia del filtro a cono</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A voxel stays if the upright double cone around it holds more filled voxels than this.</source>
      <translation>Un voxel resta se il doppio cono verticale attorno a esso contiene più voxel pieni di questo valore.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Aggregation threshold</source>
      <translation>Soglia di aggregazione</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fragments are joined while extent × straightness × gap factor is above this.</source>
      <translation>I frammenti vengono uniti finché estensione × rettilineità × fattore di distacco supera questo valore.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shortest juvenile stem</source>
      <translation>Fusticino più corto</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The least visible length of a stem's axis.</source>
      <translation>La lunghezza visibile minima dell’asse di un fusto.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stem rules</source>
      <translation>Regole per i fusticini</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>rooted separates stems that touch, joins fragments by their direction, and leaves out side branches. length thins the scan to the paper's sampling, takes one axis from each fragment, and counts whatever is long enough.</source>
      <translation>rooted separa i fusti che si toccano, unisce i frammenti in base alla direzione ed esclude i rami laterali. length sfoltisce la scansione alla densità dell’articolo, prende un asse da ogni frammento e conta tutto ciò che è abbastanza lungo.</translation>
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
      <translation>Unità dell’azimut</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto takes it from the column's name: azimuth_gon or azimuth_deg.</source>
      <translation>auto la ricava dal nome della colonna: azimuth_gon o azimuth_deg.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>gon</source>
      <translation>gon</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>degrees</source>
      <translation>gradi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Compass offset</source>
      <translation>Correzione della bussola</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Added to each azimuth: the angle from grid north, clockwise, to the crew's north.</source>
      <translation>Si somma a ogni azimut: l’angolo, in senso orario, dal nord cartografico al nord della squadra.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Matching distance</source>
      <translation>Distanza di abbinamento</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far apart a field stem and a mapped stem may be.</source>
      <translation>La distanza massima tra un fusto rilevato in campo e uno cartografato.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smallest DBH recorded</source>
      <translation>Soglia di cavallettamento</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The crew's calliper limit. Thinner stems count as neither omitted nor false.</source>
      <translation>Il DPU minimo rilevato dalla squadra. I fusti più sottili non contano né come omessi né come falsi.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Survey radius</source>
      <translation>Raggio di rilievo</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far from the plot's centre the crew recorded stems. 0 means the whole plot.</source>
      <translation>Fino a che distanza dal centro la squadra ha rilevato i fusti. 0 indica l’intera area di saggio.</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem map</source>
      <translation>Rilievo dei fusti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Turn (°)</source>
      <translation>Rotazione (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift east (m)</source>
      <translation>Spostamento est (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift north (m)</source>
      <translation>Spostamento nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partners</source>
      <translation>Fusti abbinati</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems in the map</source>
      <translation>Fusti nel rilievo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual, RMS (m)</source>
      <translation>Residuo, RMS (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the turn (°)</source>
      <translation>Errore della rotazione (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the shift (m)</source>
      <translation>Errore dello spostamento (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Chance</source>
      <translation>Probabilità del caso</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Alignment stems</source>
      <translation>Fusti dell’allineamento</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field id</source>
      <translation>ID di campo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Has a partner</source>
      <translation>È abbinato</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual (m)</source>
      <translation>Residuo (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual east (m)</source>
      <translation>Residuo est (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual north (m)</source>
      <translation>Residuo nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field DBH (cm)</source>
      <translation>DPU di campo (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partner's DBH (cm)</source>
      <translation>DPU del fusto abbinato (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover errors</source>
      <translation>Errori di copertura</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MBE (classes)</source>
      <translation>MBE (classi)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (classes)</source>
      <translation>MAE (classi)</translation>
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
      <translation>Migliore classe costante</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (classes)</source>
      <translation>MAE della costante (classi)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (%)</source>
      <translation>MAE della costante (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by quadrant</source>
      <translation>Copertura per quadrante</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference (%)</source>
      <translation>Differenza (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Confusion matrices</source>
      <translation>Matrici di confusione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem matches</source>
      <translation>Abbinamenti dei fusti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status</source>
      <translation>Stato</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Offset (m)</source>
      <translation>Scostamento (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem errors</source>
      <translation>Errori sui fusti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Recall</source>
      <translation>Completezza (recall)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Precision</source>
      <translation>Correttezza (precision)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH pairs</source>
      <translation>Coppie di DPU</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH bias (cm)</source>
      <translation>Errore sistematico del DPU (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH RMSE (cm)</source>
      <translation>RMSE del DPU (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Position RMSE (m)</source>
      <translation>RMSE della posizione (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Count errors</source>
      <translation>Errori di conteggio</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size class</source>
      <translation>Classe dimensionale</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Of these, counted in part</source>
      <translation>Di cui contati in parte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, field</source>
      <translation>Fusti, campo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, scan</source>
      <translation>Fusti, scansione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Bias (stems)</source>
      <translation>Errore sistematico (fusti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error of the bias</source>
      <translation>Errore standard dell’errore sistematico</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (stems)</source>
      <translation>MAE (fusti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Close (%)</source>
      <translation>Vicini (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts against the field</source>
      <translation>Conteggi rispetto al campo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference</source>
      <translation>Differenza</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stratum</source>
      <translation>Strato</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Figure</source>
      <translation>Indicatore</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots missing</source>
      <translation>Aree di saggio mancanti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error</source>
      <translation>Errore standard</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots counted in part</source>
      <translation>Aree di saggio contate in parte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, older</source>
      <translation>Albero, prima</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, newer</source>
      <translation>Albero, dopo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fate</source>
      <translation>Sorte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Why hidden</source>
      <translation>Perché nascosto</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, older</source>
      <translation>Classe, prima</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, newer</source>
      <translation>Classe, dopo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, older (m)</source>
      <translation>Altezza, prima (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, newer (m)</source>
      <translation>Altezza, dopo (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, older (cm)</source>
      <translation>DPU, prima (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, newer (cm)</source>
      <translation>DPU, dopo (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by quadrant</source>
      <translation>Variazione per quadrante</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, older (%)</source>
      <translation>Affermata, prima (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, newer (%)</source>
      <translation>Affermata, dopo (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, change (points)</source>
      <translation>Affermata, variazione (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, lowest change (points)</source>
      <translation>Affermata, variazione minima (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, highest change (points)</source>
      <translation>Affermata, variazione massima (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, older (%)</source>
      <translation>Non affermata, prima (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, newer (%)</source>
      <translation>Non affermata, dopo (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, change (points)</source>
      <translation>Non affermata, variazione (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, lowest change (points)</source>
      <translation>Non affermata, variazione minima (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, highest change (points)</source>
      <translation>Non affermata, variazione massima (punti)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by plot</source>
      <translation>Variazione per area di saggio</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Survivors</source>
      <translation>Sopravvissuti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>New trees</source>
      <translation>Alberi nuovi</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lost trees</source>
      <translation>Alberi scomparsi</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Hidden trees</source>
      <translation>Alberi nascosti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover gained and lost</source>
      <translation>Copertura acquisita e persa</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change</source>
      <translation>Variazione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Area (m²)</source>
      <translation>Superficie (m²)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, older</source>
      <translation>Fusti, prima</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, newer</source>
      <translation>Fusti, dopo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lowest change</source>
      <translation>Variazione minima</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Highest change</source>
      <translation>Variazione massima</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change per ha</source>
      <translation>Variazione per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Correction</source>
      <translation>Correzione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the scan</source>
      <translation>Dalla scansione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the user</source>
      <translation>Dall’utente</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Subplots</source>
      <translation>Sottoaree</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size classes</source>
      <translation>Classi dimensionali</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Radius (m)</source>
      <translation>Raggio (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area factor (m²/ha)</source>
      <translation>Fattore di numerazione (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Distance (m)</source>
      <translation>Distanza (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Assumed</source>
      <translation>Ipotizzato</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by subplot</source>
      <translation>Conteggi per sottoarea</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Limits</source>
      <translation>Limiti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha</source>
      <translation>Fusti per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per acre</source>
      <translation>Fusti per acro</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean height (m)</source>
      <translation>Altezza media (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Score</source>
      <translation>Classe di abbondanza</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by plot</source>
      <translation>Conteggi per area di saggio</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha, whole plot</source>
      <translation>Fusti per ha, intera area</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area, whole plot (m²/ha)</source>
      <translation>Area basimetrica, intera area (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status, whole plot</source>
      <translation>Stato, intera area</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by species</source>
      <translation>Copertura per specie</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover (%)</source>
      <translation>Copertura, rinn. affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover class</source>
      <translation>Classe di copertura, rinn. affermata</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover (%)</source>
      <translation>Copertura, rinn. non affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover class</source>
      <translation>Classe di copertura, rinn. non affermata</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mature stems per ha</source>
      <translation>Fusti adulti per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established stems per ha</source>
      <translation>Fusti per ha, rinn. affermata</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished stems per ha</source>
      <translation>Fusti per ha, rinn. non affermata</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Share of stems (%)</source>
      <translation>Quota dei fusti (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by species</source>
      <translation>Conteggi per specie</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patch</source>
      <translation>Nucleo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fragments</source>
      <translation>Frammenti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Voxels</source>
      <translation>Voxel</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lean (°)</source>
      <translation>Inclinazione (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile axes</source>
      <translation>Assi dei fusticini</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patches</source>
      <translation>Nuclei</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems visible (%)</source>
      <translation>Fusti visibili (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Other things</source>
      <translation>Altri oggetti</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Number</source>
      <translation>Numero</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form confidence</source>
      <translation>Affidabilità della forma</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Doubt</source>
      <translation>Motivo del dubbio</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Set by the user</source>
      <translation>Impostato dall’utente</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, low (%)</source>
      <translation>Copertura min., rinn. affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, high (%)</source>
      <translation>Copertura max., rinn. affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, low (%)</source>
      <translation>Copertura min., rinn. non affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, high (%)</source>
      <translation>Copertura max., rinn. non affermata (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile stems per ha</source>
      <translation>Fusticini per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shrub cover (%)</source>
      <translation>Copertura degli arbusti (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Herb cover (%)</source>
      <translation>Copertura delle erbacee (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Dead wood cover (%)</source>
      <translation>Copertura del legno morto (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Undecided cover (%)</source>
      <translation>Copertura indecisa (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³/ha)</source>
      <translation>Volume del fusto (m³/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Volume extrapolated (%)</source>
      <translation>Volume estrapolato (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tally trees per ha</source>
      <translation>Alberi campione per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area of tally trees (m²/ha)</source>
      <translation>Area basimetrica degli alberi campione (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status of the tally</source>
      <translation>Stato del censimento</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Well-spaced stems per ha</source>
      <translation>Fusti ben distanziati per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Gaps (%)</source>
      <translation>Vuoti (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Compass</source>
      <translation>Direzione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH source</source>
      <translation>Origine del DPU</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH quality</source>
      <translation>Qualità del DPU</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH from the scan (cm)</source>
      <translation>DPU dalla scansione (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Found by</source>
      <translation>Trovato tramite</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (gon)</source>
      <translation>Azimut (gon)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI tally tree</source>
      <translation>Albero campione IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³)</source>
      <translation>Volume del fusto (m³)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter at 7 m (cm)</source>
      <translation>Diametro a 7 m (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mapped as</source>
      <translation>Mappato come</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Scanned area</source>
      <translation>Superficie scansionata</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Point spacing (cm)</source>
      <translation>Distanza tra i punti (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem sections</source>
      <translation>Sezioni del fusto</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter (cm)</source>
      <translation>Diametro (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Quality</source>
      <translation>Qualità</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size (m)</source>
      <translation>Dimensione (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Rotation (°)</source>
      <translation>Rotazione (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI circles</source>
      <translation>Cerchi IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Smallest DBH (cm)</source>
      <translation>Soglia di cavallettamento (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Runs</source>
      <translation>Elaborazioni</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error</source>
      <translation>Errore</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Algorithm</source>
      <translation>Algoritmo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Format version</source>
      <translation>Versione del formato</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Program version</source>
      <translation>Versione del programma</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Finished</source>
      <translation>Terminato il</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Time per stage (s)</source>
      <translation>Tempo per fase (s)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Layers</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems between stages</source>
      <translation>Fusti tra le fasi</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>In a plot</source>
      <translation>In un’area di saggio</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>All stages</source>
      <translation>Tutte le fasi</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Plot size (m)</source>
      <translation>Dimensione dell’area di saggio (m)</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Runs the five stages in turn. The result is that of “Map regeneration”.</source>
      <translation>Esegue le cinque fasi in sequenza. Il risultato è quello di «Cartografa la rinnovazione».</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Measures, segments and maps again, after you have added, moved or deleted stems, or typed in a DBH.</source>
      <translation>Misura, segmenta e cartografa di nuovo, dopo che sono stati aggiunti, spostati o eliminati dei fusti, o è stato inserito un DPU.</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Re-run from edited stems</source>
      <translation>Ricalcola dai fusti modificati</translation>
    </message>
  </context>
</TS>
