<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
  <!-- Model-translated: no forester or native speaker has checked these texts. -->
  <context>
    <name>@default</name>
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
      <source>Comparison</source>
      <translation>Confronto</translation>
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
      <location filename="../algorithms/assess_cover.py" />
      <source>Rows without a partner</source>
      <translation>Righe senza corrispondenza</translation>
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
      <location filename="../algorithms/common/legend.py" />
      <source>Plot centres</source>
      <translation>Centri delle aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/common/legend.py" />
      <source>Regeneration map</source>
      <translation>Carta della rinnovazione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/legend.py" />
      <source>Warnings: {count}. Read them before you use the figures.</source>
      <translation>Avvisi: {count}. Leggerli prima di usare i valori.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The GeoPackage of a run, or any one of its layers.</source>
      <translation>Il GeoPackage di un’elaborazione, o uno qualsiasi dei suoi layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The layer “{name}” has unsaved edits. Save them first.</source>
      <translation>Il layer «{name}» ha modifiche non salvate. Salvarle prima di continuare.</translation>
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
      <source>CRS of the field coordinates</source>
      <translation>SR delle coordinate di campo</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Left empty, it is that of the plots.</source>
      <translation>Se vuoto, è quello delle aree di saggio.</translation>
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
      <location filename="../algorithms/common/references.py" />
      <source>Tables</source>
      <translation>Tabelle</translation>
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
      <source>Scan</source>
      <translation>Scansione</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Scans</source>
      <translation>Scansioni</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>A terrestrial or mobile laser scan: LAS, LAZ, E57, PLY or text.</source>
      <translation>Una scansione laser terrestre o mobile: LAS, LAZ, E57, PLY o testo.</translation>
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
      <location filename="../algorithms/common/scans.py" />
      <source>Point cloud</source>
      <translation>Nuvola di punti</translation>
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
      <source>No</source>
      <translation>No</translation>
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
      <source>Number of plots</source>
      <translation>Numero di aree di saggio</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose either a layer of plots or a grid extent.</source>
      <translation>Scegliere o un layer di aree di saggio o l’estensione di un reticolo.</translation>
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
      <location filename="../algorithms/import_stems.py" />
      <source>Import field stem map</source>
      <translation>Importa rilievo dei fusti</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Turns a crew's table of trees into a stems layer, which can stand in for the detected stems.
Give it to “3. Estimate DBH” or “4. Segment trees”. The crew's diameters are kept.</source>
      <translation>Trasforma la tabella degli alberi di una squadra in un layer di fusti, che può sostituire i fusti individuati.
Fornirlo a «3. Stima il DPU» o a «4. Segmenta gli alberi». I diametri della squadra vengono mantenuti.</translation>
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
      <source>Folder of scans</source>
      <translation>Cartella delle scansioni</translation>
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
      <source>Number of failed plots</source>
      <translation>Numero di aree di saggio non riuscite</translation>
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
      <source>Juvenile stems</source>
      <translation>Fusticini</translation>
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
Before you use the figures, read any warnings and check the stems that are ringed in red.</source>
      <translation>Cartografa i giovani alberi di una scansione laser e il loro grado di copertura in ogni quadrante dell’area di saggio.
Scegliere la scansione e il layer con i centri delle aree di saggio, poi premere Esegui. Si ottengono i fusti con DPU e altezza, le chiome e le proiezioni al suolo della rinnovazione affermata e non affermata.
Prima di usare i valori, leggere gli avvisi e controllare i fusti cerchiati in rosso.</translation>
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
      <source>RegenScan needs laspy {oldest} or later. Remove or update laspy {version} in {folder}.</source>
      <translation>RegenScan richiede laspy {oldest} o successivo. Rimuovere o aggiornare laspy {version} in {folder}.</translation>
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
      <location filename="../core/field/assessment/cover.py" />
      <source>No row of {table} has a mapped quadrant to compare with. It has {field}; the result has {mapped}. Check the plot ids, the quadrants and the classes.</source>
      <translation>Nessuna riga di {table} ha un quadrante cartografato con cui confrontarla. La tabella contiene {field}; il risultato contiene {mapped}. Controllare gli ID delle aree di saggio, i quadranti e le classi.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>not in the result</source>
      <translation>assente nel risultato</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>not in the field records</source>
      <translation>assente nei rilievi di campo</translation>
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
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write Q1 to Q4, or NE, SE, SW or NW.</source>
      <translation>Scrivere da Q1 a Q4, oppure NE, SE, SW o NW.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.</source>
      <translation>{table}: le righe {first} e {second} riguardano entrambe {item} dell’area di saggio «{plot}». Tenerne una.</translation>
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
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.</source>
      <translation>Impossibile leggere {path} come layer o tabella. Il file potrebbe essere danneggiato, bloccato o di un altro formato.</translation>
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
      <source>{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY or text (x y z).</source>
      <translation>{path} non è una scansione in un formato noto. Esportarla come LAS, LAZ, E57, PLY o testo (x y z).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} cannot be opened ({cause}). Check the name, and close it in other programs.</source>
      <translation>Impossibile aprire {path} ({cause}). Controllare il nome e chiudere il file negli altri programmi.</translation>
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
      <location filename="../core/io/scans/ply.py" />
      <source>{path} has no plain list of vertices with x, y and z. Export it as a point cloud.</source>
      <translation>{path} non ha un semplice elenco di vertici con x, y e z. Esportarlo come nuvola di punti.</translation>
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
      <source>Reading {path} needs the Python package {package}. In QGIS, run “Install missing packages”; elsewhere, run: pip install {package}</source>
      <translation>Per leggere {path} serve il pacchetto Python {package}. In QGIS, eseguire «Installa i pacchetti mancanti»; altrove, eseguire: pip install {package}</translation>
    </message>
    <message>
      <location filename="../core/io/scans/store.py" />
      <source>The scan does not fit in the temporary folder {folder} ({cause}). Free 12 GB there per billion points, or set TMPDIR to another folder.</source>
      <translation>La scansione non entra nella cartella temporanea {folder} ({cause}). Liberarvi 12 GB per miliardo di punti, o impostare TMPDIR su un’altra cartella.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text.py" />
      <source>a line is too long</source>
      <translation>una riga è troppo lunga</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text.py" />
      <source>Line {number} of {path} is not a point like the others: “{line}”. Correct or remove it.</source>
      <translation>La riga {number} di {path} non è un punto come gli altri: «{line}». Correggerla o eliminarla.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>In {path}, commas may part both the columns and the decimals. Export it with decimal points or semicolons, or name its columns x, y, z in a first line.</source>
      <translation>In {path} le virgole potrebbero separare sia le colonne sia i decimali. Esportarlo con il punto decimale o con il punto e virgola, oppure chiamare le colonne x, y, z in una prima riga.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.</source>
      <translation>{path} non ha righe con x, y e z. Esportare la scansione con un punto per riga, oppure come LAS o LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} was made by a newer RegenScan. Update the program.</source>
      <translation>{path} è stato creato da una versione più recente di RegenScan. Aggiornare il programma.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} cannot be read ({reason}). Check the name and the folder.</source>
      <translation>Impossibile leggere {path} ({reason}). Controllare il nome e la cartella.</translation>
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
      <location filename="../core/io/styles/looks.py" />
      <source>Mature</source>
      <translation>Adulto</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Found</source>
      <translation>Trovati</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Omitted</source>
      <translation>Omessi</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>False</source>
      <translation>Falsi</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Not classed</source>
      <translation>Non classificato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Doubtful</source>
      <translation>Dubbio</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Not scanned</source>
      <translation>Non scansionato</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Outline</source>
      <translation>Perimetro</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks.py" />
      <source>Regeneration</source>
      <translation>Rinnovazione</translation>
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
      <source>the file came out incomplete</source>
      <translation>il file è risultato incompleto</translation>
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
      <source>No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both.</source>
      <translation>Nessuna scansione leggibile raggiunge l’area di saggio. Controllare che la sua scansione sia nella cartella, e il SR di entrambe.</translation>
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
      <source>Writing the report</source>
      <translation>Scrittura del rapporto</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Done</source>
      <translation>Fatto</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Its scan is in {own}, but other plots' are in {others}. Give the plots a CRS.</source>
      <translation>La sua scansione è in {own}, ma quelle di altre aree di saggio sono in {others}. Assegnare un SR alle aree di saggio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>A file was left out, so a plot may lack part of its points: {reason}</source>
      <translation>Un file è stato escluso, quindi a un’area di saggio può mancare parte dei punti: {reason}</translation>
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
      <source>All plots</source>
      <translation>Tutte le aree di saggio</translation>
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
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high</source>
      <translation>Min.–max.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high spans the cover if the doubtful trees are of another class; it is no confidence interval. A dash means that the scan did not reach.</source>
      <translation>Min.–max. è l’intervallo della copertura se gli alberi dubbi sono di un’altra classe; non è un intervallo di confidenza. Un trattino indica che la scansione non ha raggiunto la zona.</translation>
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
      <source>Plot</source>
      <translation>Area di saggio</translation>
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
      <source>East (m)</source>
      <translation>Est (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>North (m)</source>
      <translation>Nord (m)</translation>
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
      <source>Counted</source>
      <translation>Contato</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>Scan too coarse</source>
      <translation>Scansione troppo rada</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>Solid foliage</source>
      <translation>Fogliame compatto</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>Stems hidden</source>
      <translation>Fusti nascosti</translation>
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
      <source>yes</source>
      <translation>sì</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>no</source>
      <translation>no</translation>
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
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Mature crown</source>
      <translation>Chioma di albero adulto</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Stem, sized by DBH</source>
      <translation>Fusto, in proporzione al DPU</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>The plot from above, with north up.</source>
      <translation>L’area di saggio vista dall’alto, con il nord in alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Not counted</source>
      <translation>Non contato</translation>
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
      <location filename="../core/jobs/report/plot_section.py" />
      <source>Whole plot</source>
      <translation>Intera area di saggio</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_section.py" />
      <source>Quadrant</source>
      <translation>Quadrante</translation>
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
      <source>Tree</source>
      <translation>Albero</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/summary.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>The list of plots is empty. Give at least one plot, or none to map the whole scan.</source>
      <translation>L’elenco delle aree di saggio è vuoto. Indicarne almeno una, oppure omettere l’elenco per cartografare l’intera scansione.</translation>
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
      <location filename="../core/jobs/workflow/edits.py" />
      <source>No stem stands outside the plot, so crowns that reach in may be given to the wrong tree. Use the cloud from “2. Detect stems” (detectstems), which adds the buffer's stems.</source>
      <translation>Nessun fusto si trova fuori dall’area di saggio, quindi le chiome che vi sporgono possono essere assegnate all’albero sbagliato. Usare la nuvola prodotta da «2. Individua i fusti» (detectstems), che aggiunge i fusti della fascia esterna.</translation>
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
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stem {tree_id} has the DBH “{value}”. Give centimetres from 0 to {largest}, or no value.</source>
      <translation>Il fusto {tree_id} ha il DPU «{value}». Indicare centimetri da 0 a {largest}, o nessun valore.</translation>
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
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Without “Seed clumps”, as in the preset published, next to no seedlings are found, so unestablished cover is far too low. Use the preset refined for that figure.</source>
      <translation>Senza «Considera i cespi come alberi», come nella preimpostazione published, non si trova quasi nessun semenzale, quindi la copertura della rinnovazione non affermata è molto sottostimata. Per questo valore usare la preimpostazione refined.</translation>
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
      <source>No ground was found in {scan}, so heights cannot be measured. Export the scan with its ground points or, if it holds heights above the ground, set “Ground” to normalised or heights.</source>
      <translation>In {scan} non è stato trovato il suolo, quindi non si possono misurare le altezze. Esportare la scansione con i punti al suolo oppure, se contiene altezze dal suolo, impostare «Suolo» su normalised o heights.</translation>
    </message>
    <message>
      <location filename="../core/stages/voxels/preparation.py" />
      <source>The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; use the unthinned scan if you have it.</source>
      <translation>I punti di {scan} distano circa {spacing} cm tra loro. Gli alberi piccoli sfuggiranno e la copertura sarà sottostimata; se disponibile, usare la scansione non sfoltita.</translation>
    </message>
    <message>
      <location filename="../core/stages/voxels/thinning.py" />
      <source>{scan} fills more than {limit} million cells after thinning, too many for one run. Use smaller plots, or map them one by one with “Map an inventory”.</source>
      <translation>{scan} occupa più di {limit} milioni di celle dopo lo sfoltimento, troppe per una sola elaborazione. Usare aree di saggio più piccole, o elaborarle una alla volta con «Cartografa un inventario».</translation>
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
      <source>square</source>
      <translation>quadrato</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>circle</source>
      <translation>cerchio</translation>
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
      <source>NE</source>
      <translation>NE</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>SE</source>
      <translation>SE</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>SW</source>
      <translation>SW</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>NW</source>
      <translation>NW</translation>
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
      <source>Refine circles</source>
      <translation>Affina i cerchi</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fits the Hough circle to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.</source>
      <translation>Adatta il cerchio di Hough ai punti, perpendicolarmente all’asse del fusto. Altrimenti il DPU è dato a passi di 2 cm.</translation>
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
      <source>rooted separates stems that touch, joins fragments by their direction, and leaves out side branches. length takes one axis from each fragment, and counts whatever is long enough.</source>
      <translation>rooted separa i fusti che si toccano, unisce i frammenti in base alla direzione ed esclude i rami laterali. length prende un asse da ogni frammento e conta tutto ciò che è abbastanza lungo.</translation>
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
      <source>Field id</source>
      <translation>ID di campo</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field DBH (cm)</source>
      <translation>DPU di campo (cm)</translation>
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
      <source>Area (m²)</source>
      <translation>Superficie (m²)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha</source>
      <translation>Fusti per ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems visible (%)</source>
      <translation>Fusti visibili (%)</translation>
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
      <source>Compass</source>
      <translation>Direzione</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI circles</source>
      <translation>Cerchi IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Radius (m)</source>
      <translation>Raggio (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Smallest DBH (cm)</source>
      <translation>Soglia di cavallettamento (cm)</translation>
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
      <source>Basal area (m²/ha)</source>
      <translation>Area basimetrica (m²/ha)</translation>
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
      <source>Doubt</source>
      <translation>Motivo del dubbio</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (gon)</source>
      <translation>Azimut (gon)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Distance (m)</source>
      <translation>Distanza (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI tally tree</source>
      <translation>Albero campione IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Crowns</source>
      <translation>Chiome</translation>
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
