<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <!-- Model-translated: no forester or native speaker has checked these texts. -->
  <context>
    <name>@default</name>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Add species from field data</source>
      <translation>Ajouter les essences du terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Pairs a crew's stem map with the trees of a map, and enters their species and other columns in it.
The map then also gives cover and counts by species. Trees that the crew did not record stay unknown, and the scan's own measurements stay.</source>
      <translation>Apparie le relevé de tiges d’une équipe aux arbres d’une carte, et y inscrit leurs essences et les autres colonnes.
La carte donne alors aussi le recouvrement et les comptages par essence. Les arbres que l’équipe n’a pas relevés restent inconnus, et les mesures du scan sont conservées.</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Regeneration map</source>
      <translation>Carte de la régénération</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Found</source>
      <translation>Trouvées</translation>
    </message>
    <message>
      <location filename="../algorithms/add_species.py" />
      <source>Rows without a partner</source>
      <translation>Lignes sans correspondance</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Align a scan to a stem map</source>
      <translation>Aligner un scan sur un relevé de tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Finds the turn and shift that lay a scan's stems on the crew's stem map, from any starting position.
It refuses if there are too few trees, if the map is another plot's, or if two fits are about as good. Your scan is not changed.
To align and map in one go, give the stem map to “Map regeneration” under the advanced parameters.</source>
      <translation>Trouve la rotation et le décalage qui posent les tiges d’un scan sur le relevé de tiges de l’équipe, quelle que soit la position de départ.
L’alignement est refusé s’il y a trop peu d’arbres, si le relevé est celui d’une autre placette ou si deux solutions se valent. Votre scan n’est pas modifié.
Pour aligner et cartographier en une fois, donnez le relevé à « Cartographier la régénération » dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Alignment</source>
      <translation>Alignement</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>The moved points of the plot and its buffer, without colours or intensities.</source>
      <translation>Les points déplacés de la placette et de sa zone tampon, sans couleurs ni intensités.</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Aligned scan</source>
      <translation>Scan aligné</translation>
    </message>
    <message>
      <location filename="../algorithms/align_scan.py" />
      <source>Choose a field stem map.</source>
      <translation>Choisissez un relevé de tiges.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compare counts with field data</source>
      <translation>Comparer les comptages aux données de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Compares the stems in each size class with a crew's count: bias, mean absolute error, and how often the two are close.
The map must have been made with an inventory protocol. Rows without a partner are listed.</source>
      <translation>Compare les tiges de chaque classe de taille au comptage d’une équipe : biais, erreur absolue moyenne, et fréquence à laquelle les deux sont proches.
La carte doit avoir été faite avec un protocole d’inventaire. Les lignes sans partenaire sont listées.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>With the columns plot_id, size_class and stems, or a column for each class; subplot is optional.</source>
      <translation>Avec les colonnes plot_id, size_class et stems, ou une colonne par classe ; subplot est facultative.</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Comparison</source>
      <translation>Comparaison</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_counts.py" />
      <source>Counts compared</source>
      <translation>Comptages comparés</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compare cover with field data</source>
      <translation>Comparer le recouvrement aux données de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Compares the mapped cover classes with a crew's: confusion matrices, mean bias and mean absolute error.
The classes are the map's, unless you choose others. Rows without a partner are listed. For charts, give the same field table to “Create report”.</source>
      <translation>Compare les classes de recouvrement cartographiées à celles d’une équipe de terrain : matrices de confusion, biais moyen et erreur absolue moyenne.
Les classes sont celles de la carte, sauf si vous en choisissez d’autres. Les lignes sans correspondance sont listées. Pour des graphiques, fournissez la même table de terrain à « Créer un rapport ».</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Established</source>
      <translation>Acquise</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_cover.py" />
      <source>Unestablished</source>
      <translation>Non acquise</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Compare stems with field data</source>
      <translation>Comparer les tiges aux données de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/assess_stems.py" />
      <source>Matches the stems one to one with a field stem map: found, omitted and false stems, and DBH errors.
If the crew recorded only larger trees, or only those in a circle, set their limits here.</source>
      <translation>Apparie les tiges une à une avec un relevé de tiges : tiges trouvées, omises et fausses détections, et erreurs de DHP.
Si l’équipe n’a relevé que les plus gros arbres, ou seulement ceux d’un cercle, indiquez ici ces limites.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Mapping</source>
      <translation>Cartographie</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Stages</source>
      <translation>Étapes</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Models</source>
      <translation>Modèles</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Reports and field checks</source>
      <translation>Rapports et contrôles de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>Getting started</source>
      <translation>Premiers pas</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>In QGIS, run “Install missing packages” and tick it under “Also install”.</source>
      <translation>Dans QGIS, lancez « Installer les paquets manquants » et cochez le paquet sous « Installer aussi ».</translation>
    </message>
    <message>
      <location filename="../algorithms/common/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or map a smaller plot.</source>
      <translation>La mémoire de l’ordinateur est insuffisante. Fermez d’autres programmes ou cartographiez une placette plus petite.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Tables</source>
      <translation>Tables</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Field stem map to align to</source>
      <translation>Relevé de tiges pour l’alignement</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>The scan is turned and shifted until its stems lie on these, wherever it lay before. A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>Le scan est tourné et décalé jusqu’à ce que ses tiges se posent sur celles-ci, où qu’il se trouvait. Une ligne par arbre : x et y, ou plot_id, azimuth et distance ; et dbh_cm s’il a été mesuré.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>CRS of the field coordinates</source>
      <translation>SCR des coordonnées de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/common/alignment.py" />
      <source>Left empty, it is that of the plots.</source>
      <translation>Par défaut, celui des placettes.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Centre points or outlines, in any CRS. Left empty, the plot is the scan's whole extent.</source>
      <translation>Centres ou contours, dans n’importe quel SCR. Par défaut, la placette est toute l’emprise du scan.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plots</source>
      <translation>Placettes</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot id field</source>
      <translation>Champ de l’identifiant de placette</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Left empty, a field such as plot_id or id is used.</source>
      <translation>Par défaut, un champ tel que plot_id ou id est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot size field</source>
      <translation>Champ de la taille de placette</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own size, in metres.</source>
      <translation>La taille propre à chaque placette, en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Plot rotation field</source>
      <translation>Champ de la rotation de placette</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Each plot's own rotation, in degrees.</source>
      <translation>La rotation propre à chaque placette, en degrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>Stems</source>
      <translation>Tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>The stems of the stage before, with your edits, or a field stem map with tree_id and dbh_cm.</source>
      <translation>Les tiges de l’étape précédente, avec vos modifications, ou un relevé de tiges avec tree_id et dbh_cm.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/features.py" />
      <source>{path} cannot be opened as a layer. Check the file's name and format.</source>
      <translation>Impossible d’ouvrir {path} comme couche. Vérifiez le nom et le format du fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Manual (in English)</source>
      <translation>Manuel (en anglais)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/help_pages.py" />
      <source>Tutorial (in English)</source>
      <translation>Tutoriel (en anglais)</translation>
    </message>
    <message>
      <location filename="../algorithms/common/map_group.py" />
      <source>Plot centres</source>
      <translation>Centres des placettes</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>The layer “{name}” has unsaved edits. Save them first.</source>
      <translation>La couche « {name} » a des modifications non enregistrées. Enregistrez-les d’abord.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/open_edits.py" />
      <source>Your edits in the layer “{name}” were saved.</source>
      <translation>Vos modifications de la couche « {name} » ont été enregistrées.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Counting</source>
      <translation>Comptage</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Plot</source>
      <translation>Placette</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Scan</source>
      <translation>Scan</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Point cloud</source>
      <translation>Nuage de points</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>DBH</source>
      <translation>DHP</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Crowns</source>
      <translation>Houppiers</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Forms</source>
      <translation>Formes</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Juvenile stems</source>
      <translation>Jeunes tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/common/order.py" />
      <source>Run</source>
      <translation>Traitement</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Protocols</source>
      <translation>Protocoles</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Own protocol</source>
      <translation>Protocole personnel</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>In place of a preset. “Create plots” can write a copy of one for you to change.</source>
      <translation>À la place d’un préréglage. « Créer des placettes » peut en écrire une copie, à modifier.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/protocol.py" />
      <source>Choose either an inventory protocol from the list or your own, not both.</source>
      <translation>Choisissez un protocole d’inventaire de la liste ou le vôtre, pas les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The GeoPackage of a run, or any one of its layers.</source>
      <translation>Le GeoPackage d’un traitement, ou l’une de ses couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>With the columns plot_id, quadrant, established and unestablished: classes, or labels such as 6–15 %.</source>
      <translation>Avec les colonnes plot_id, quadrant, established et unestablished : des classes, ou des libellés tels que 6–15 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field table</source>
      <translation>Table de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>A row for each tree: x and y, or plot_id, azimuth and distance; and dbh_cm where it was measured.</source>
      <translation>Une ligne par arbre : x et y, ou plot_id, azimuth et distance ; et dbh_cm s’il a été mesuré.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Field stem map</source>
      <translation>Relevé de tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>The comparison's tables, on a page for the results viewer.</source>
      <translation>Les tableaux de la comparaison, sur une page pour le visualiseur de résultats.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/references.py" />
      <source>Summary</source>
      <translation>Synthèse</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Add the layers to the project</source>
      <translation>Ajouter les couches au projet</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Untick this for a step in the middle of a model.</source>
      <translation>À décocher pour une étape intermédiaire d’un modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>A GeoPackage. Layers of your own in an existing one are kept.</source>
      <translation>Un GeoPackage. S’il existe déjà, vos propres couches y sont conservées.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Also count juvenile stems</source>
      <translation>Compter aussi les jeunes tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Adds the dense patches and the thin stems in them.</source>
      <translation>Ajoute les bouquets denses et les tiges fines qu’ils contiennent.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>One page with the map, the figures and the warnings.</source>
      <translation>Une page avec la carte, les chiffres et les avertissements.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Number of stems</source>
      <translation>Nombre de tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/common/results.py" />
      <source>Plot {plot_id}: {established_pct:.1f} % established and {unestablished_pct:.1f} % unestablished regeneration.</source>
      <translation>Placette {plot_id} : {established_pct:.1f} % de régénération acquise et {unestablished_pct:.1f} % de régénération non acquise.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Scans</source>
      <translation>Scans</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>A terrestrial or mobile laser scan: LAS, LAZ, E57, PLY, PTX, PCD or text.</source>
      <translation>Un scan laser terrestre ou mobile : LAS, LAZ, E57, PLY, PTX, PCD ou texte.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Loaded scans</source>
      <translation>Scans chargés</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Point cloud layers of the project. Their files are read as they are.</source>
      <translation>Couches de nuages de points du projet. Leurs fichiers sont lus tels quels.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>More scans</source>
      <translation>Autres scans</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Further scans of the same plot, registered in the same coordinates. All are merged.</source>
      <translation>D’autres scans de la même placette, recalés dans les mêmes coordonnées. Tous sont fusionnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/scans.py" />
      <source>Choose a scan.</source>
      <translation>Choisissez un scan.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>No</source>
      <translation>Non</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is the protocol's, or else: {value}.</source>
      <translation>Si vide, c’est la valeur du protocole, sinon : {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Left empty, it is that of the point cloud.</source>
      <translation>Par défaut, celui du nuage de points.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Preset</source>
      <translation>Préréglage</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>refined is the more accurate. published follows the papers' steps and values.</source>
      <translation>refined est le plus précis. published suit les étapes et les valeurs des publications.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>{setting}, if not as in the preset</source>
      <translation>{setting}, si autre que dans le préréglage</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>Yes</source>
      <translation>Oui</translation>
    </message>
    <message>
      <location filename="../algorithms/common/settings.py" />
      <source>QGIS does not know the CRS “{crs}”.</source>
      <translation>QGIS ne connaît pas le SCR « {crs} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Warnings: {count}. Read them before you use the figures.</source>
      <translation>Avertissements : {count}. Lisez-les avant d’utiliser les chiffres.</translation>
    </message>
    <message>
      <location filename="../algorithms/common/window.py" />
      <source>Show all</source>
      <translation>Tout afficher</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Compare two surveys</source>
      <translation>Comparer deux relevés</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Shows what changed between two maps or inventories of the same plots: growth, new and lost trees, cover and counts.
The newer survey is first laid on the older by their common stems. A tree counts as new or lost only where the other scan saw its place empty; otherwise it is hidden.
Scan in the same season and map with the same settings, and read any warnings.</source>
      <translation>Montre ce qui a changé entre deux cartes ou inventaires des mêmes placettes : croissance, arbres nouveaux et disparus, recouvrement et effectifs.
Le relevé récent est d’abord posé sur l’ancien grâce à leurs tiges communes. Un arbre n’est nouveau ou disparu que là où l’autre scan a vu sa place vide ; sinon il est masqué.
Scannez à la même saison, cartographiez avec les mêmes paramètres et lisez les avertissements.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Older survey</source>
      <translation>Relevé ancien</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Newer survey</source>
      <translation>Relevé récent</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Align on common stems</source>
      <translation>Aligner sur les tiges communes</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Untick this only if the two maps line up to within 10 cm.</source>
      <translation>Ne décochez que si les deux cartes coïncident à 10 cm près.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Change map</source>
      <translation>Carte des changements</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_surveys.py" />
      <source>Number of failed plots</source>
      <translation>Nombre de placettes en échec</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Create plots</source>
      <translation>Créer des placettes</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Draws plots, their quadrants and the NFI circles of 200 and 500 m², around centre points or on a grid.
Choose a layer of centres, or else an extent and a CRS for a grid. For a diagonal grid of 1.41 km, as in Switzerland, set the spacing to 2000 m and the row spacing to 1000 m, and tick “Staggered rows”.</source>
      <translation>Dessine les placettes, leurs quadrants et les cercles IFN de 200 et 500 m², autour de centres ou sur une grille d’échantillonnage.
Choisissez une couche de centres, ou bien une emprise et un SCR pour une grille. Pour une grille diagonale de 1,41 km, comme en Suisse, réglez le pas à 2000 m et l’écart entre rangées à 1000 m, et cochez « Rangées en quinconce ».</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>With an inventory protocol, its subplots take the place of the circles.</source>
      <translation>Avec un protocole d’inventaire, ses sous-placettes remplacent les cercles.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Centre points or outlines, in any CRS. Their ids are kept.</source>
      <translation>Centres ou contours, dans n’importe quel SCR. Leurs identifiants sont conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid extent</source>
      <translation>Emprise de la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The area that the grid covers.</source>
      <translation>La zone que couvre la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Plots face the grid north of this CRS, so take your scans'. Left empty, it is the input's.</source>
      <translation>Les placettes sont orientées selon le nord du quadrillage de ce SCR : prenez donc celui de vos scans. Par défaut, celui de l’entrée.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>CRS of the new plots</source>
      <translation>SCR des nouvelles placettes</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid spacing (m)</source>
      <translation>Pas de la grille (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Between neighbours in a row.</source>
      <translation>Entre voisines d’une même rangée.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Row spacing (m)</source>
      <translation>Écart entre rangées (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Left empty, it is the grid spacing.</source>
      <translation>Par défaut, le pas de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Staggered rows</source>
      <translation>Rangées en quinconce</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Shifts every other row by half the spacing.</source>
      <translation>Décale une rangée sur deux d’un demi-pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Grid origin</source>
      <translation>Origine de la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Any one point of the grid. Left empty, it is 0, 0.</source>
      <translation>Un point quelconque de la grille. Par défaut, 0, 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>The chosen protocol as a text file, which you can change and give as your own.</source>
      <translation>Le protocole choisi sous forme de fichier texte, que vous pouvez modifier et fournir comme le vôtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Copy of the protocol</source>
      <translation>Copie du protocole</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Number of plots</source>
      <translation>Nombre de placettes</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose either a layer of plots or a grid extent.</source>
      <translation>Choisissez soit une couche de placettes, soit une emprise de grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_plots.py" />
      <source>Choose the inventory protocol that is to be copied.</source>
      <translation>Choisissez le protocole d’inventaire à copier.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Create report</source>
      <translation>Créer un rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>Writes one HTML page with the map, the cover table, DBH and height distributions, warnings and settings.
An inventory gets an overview. With a field table, the page also compares the cover with the crew's.</source>
      <translation>Écrit une page HTML avec la carte, le tableau du recouvrement, les distributions des DHP et des hauteurs, les avertissements et les paramètres.
Un inventaire reçoit une vue d’ensemble. Avec une table de terrain, la page compare aussi le recouvrement à celui de l’équipe.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_report.py" />
      <source>The segmented cloud of the same run, for the side view.</source>
      <translation>Le nuage segmenté du même traitement, pour la vue de profil.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Create sample plot</source>
      <translation>Créer une placette d’exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulates the scan of a plot on a slope, with old trees and saplings, for you to try RegenScan on.
Choose a folder and press Run. Then open “Map regeneration” with the scan sample.laz from that folder and the new layer of plot centres. The two tables in the folder hold the truth, as a crew would record it.</source>
      <translation>Simule le scan d’une placette en pente, avec de vieux arbres et des gaules, pour essayer RegenScan.
Choisissez un dossier et cliquez sur Exécuter. Ouvrez ensuite « Cartographier la régénération » avec le scan sample.laz de ce dossier et la nouvelle couche des centres de placettes. Les deux tables du dossier contiennent les vraies valeurs, telles qu’une équipe les relèverait.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Each number gives another forest.</source>
      <translation>Chaque nombre donne une autre forêt.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Plot size</source>
      <translation>Taille de la placette</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>The side of the square plot.</source>
      <translation>Le côté de la placette carrée.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Also simulate a second visit</source>
      <translation>Simuler aussi un second passage</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Adds sample_later.laz: the plot five years on, a little out of place.</source>
      <translation>Ajoute sample_later.laz : la placette cinq ans plus tard, un peu décalée.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Folder</source>
      <translation>Dossier</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Where the sample's files go.</source>
      <translation>L’emplacement des fichiers de l’exemple.</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Scan of the second visit</source>
      <translation>Scan du second passage</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Simulating a plot</source>
      <translation>Simulation d’une placette</translation>
    </message>
    <message>
      <location filename="../algorithms/create_sample.py" />
      <source>Now run “Map regeneration” on the scan {path}</source>
      <translation>Lancez maintenant « Cartographier la régénération » sur le scan {path}</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>2. Detect stems</source>
      <translation>2. Détecter les tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Finds the stems in a prepared cloud, and the trees that are too short or too bushy to show one.
You can add, move and delete points in the new layer before you go on. It includes the stems in the buffer, because their crowns may reach into the plot.</source>
      <translation>Trouve les tiges dans un nuage préparé, ainsi que les arbres trop petits ou trop touffus pour en montrer une.
Vous pouvez ajouter, déplacer et supprimer des points dans la nouvelle couche avant de continuer. Elle inclut les tiges de la zone tampon, car leurs houppiers peuvent déborder sur la placette.</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The cloud from “1. Prepare cloud”.</source>
      <translation>Le nuage issu de « 1. Préparer le nuage ».</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>Cloud with stems</source>
      <translation>Nuage avec tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/detect_stems.py" />
      <source>The input of the next stage.</source>
      <translation>L’entrée de l’étape suivante.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>5. Estimate cover</source>
      <translation>5. Estimer le recouvrement</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Classes the trees as mature, established or unestablished, and maps the cover of each quadrant.
After typing in a DBH, run only this stage again. After adding, moving or deleting a stem, run “4. Segment trees” first.</source>
      <translation>Classe les arbres en adultes, régénération acquise ou non acquise, et cartographie le recouvrement de chaque quadrant.
Après la saisie d’un DHP, ne relancez que cette étape. Après l’ajout, le déplacement ou la suppression d’une tige, lancez d’abord « 4. Segmenter les arbres ».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>The cloud from “4. Segment trees”.</source>
      <translation>Le nuage issu de « 4. Segmenter les arbres ».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_cover.py" />
      <source>Left empty, the plots are those that the cloud was prepared for, in their own size.</source>
      <translation>Par défaut, les placettes pour lesquelles le nuage a été préparé, avec leur propre taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>3. Estimate DBH</source>
      <translation>3. Estimer le DHP</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Measures each stem's diameter at breast height, and says how and how well it was measured.
A value that you type into dbh_cm counts as a field DBH and is kept.</source>
      <translation>Mesure le diamètre à hauteur de poitrine de chaque tige, et indique la méthode et la qualité de la mesure.
Une valeur saisie dans dbh_cm compte comme DHP de terrain et est conservée.</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>The cloud from “2. Detect stems”.</source>
      <translation>Le nuage issu de « 2. Détecter les tiges ».</translation>
    </message>
    <message>
      <location filename="../algorithms/estimate_dbh.py" />
      <source>Stems with DBH</source>
      <translation>Tiges avec DHP</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Export single trees</source>
      <translation>Exporter les arbres un à un</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Writes a point cloud for each tree of a map, and a table that lists them.
The scan is read again, so each tree has all its points. Your corrections to the map count.</source>
      <translation>Écrit un nuage de points pour chaque arbre d’une carte, et un tableau qui les répertorie.
Le scan est relu, si bien que chaque arbre a tous ses points. Vos corrections de la carte sont prises en compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Mature</source>
      <translation>Adulte</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these classes</source>
      <translation>Seulement ces classes</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Left empty, all are exported.</source>
      <translation>Si ce champ reste vide, tout est exporté.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only these trees</source>
      <translation>Seulement ces arbres</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Their numbers, such as 3, 17, 40.</source>
      <translation>Leurs numéros, par exemple 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only this plot</source>
      <translation>Seulement cette placette</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Folder of scans</source>
      <translation>Dossier de scans</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Only needed if the scans have moved since the map was made.</source>
      <translation>Nécessaire seulement si les scans ont été déplacés depuis la création de la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Where the trees' files go.</source>
      <translation>Où écrire les fichiers des arbres.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>Table of the files</source>
      <translation>Tableau des fichiers</translation>
    </message>
    <message>
      <location filename="../algorithms/export_trees.py" />
      <source>“{text}” is no list of trees. Give their numbers, such as 3, 17, 40.</source>
      <translation>« {text} » n’est pas une liste d’arbres. Indiquez leurs numéros, par exemple 3, 17, 40.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Import field stem map</source>
      <translation>Importer un relevé de tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Turns a crew's table of trees into a stems layer, which can stand in for the detected stems.
Give it to “3. Estimate DBH” or “4. Segment trees”. The crew's diameters, species and other columns are kept.</source>
      <translation>Transforme la table d’arbres d’une équipe en une couche de tiges, qui peut remplacer les tiges détectées.
Fournissez-la à « 3. Estimer le DHP » ou à « 4. Segmenter les arbres ». Les diamètres, les essences et les autres colonnes de l’équipe sont conservés.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Needed where trees are recorded by azimuth and distance from the plot's centre.</source>
      <translation>Nécessaire si les arbres sont relevés par azimut et distance depuis le centre de la placette.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_stems.py" />
      <source>Field stems</source>
      <translation>Tiges de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Install missing packages</source>
      <translation>Installer les paquets manquants</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Downloads the Python packages that RegenScan needs and this QGIS lacks.
Just press Run. They go into a folder of your QGIS profile, so you need no administrator's rights and no restart. QGIS's own packages, numpy and scipy among them, stay as they are.</source>
      <translation>Télécharge les paquets Python dont RegenScan a besoin et qui manquent à ce QGIS.
Cliquez simplement sur Exécuter. Ils vont dans un dossier de votre profil QGIS : ni droits d’administrateur ni redémarrage ne sont nécessaires. Les paquets de QGIS, dont numpy et scipy, restent inchangés.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Also install</source>
      <translation>Installer aussi</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Readers for E57 and PLY scans, and Dask for running an inventory on a cluster.</source>
      <translation>Les lecteurs de scans E57 et PLY, et Dask pour traiter un inventaire sur un cluster.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Folder of wheels</source>
      <translation>Dossier de wheels</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>For a computer without internet: install from the .whl files in this folder.</source>
      <translation>Pour un ordinateur sans internet : installe à partir des fichiers .whl de ce dossier.</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installed packages</source>
      <translation>Paquets installés</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>Installing {names}</source>
      <translation>Installation de {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/install_dependencies.py" />
      <source>RegenScan is ready. To try it, run “Create sample plot”.</source>
      <translation>RegenScan est prêt. Pour l’essayer, lancez « Créer une placette d’exemple ».</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learn forms</source>
      <translation>Apprendre les formes</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learns your forest's shrubs, herbs and young trees from the maps that you have reviewed.
Give the small file that it writes to further runs, as “Learnt forms”. Two plots with 30 answers each are a start.
The log says how many of your answers the default and the learnt forms get wrong. If the learnt forms do no better, it says so, and the file changes nothing.</source>
      <translation>Apprend les arbustes, les herbacées et les jeunes arbres de votre forêt à partir des cartes que vous avez vérifiées.
Donnez le petit fichier obtenu aux traitements suivants, comme « Formes apprises ». Deux placettes de 30 réponses chacune sont un début.
Le journal indique combien de vos réponses le tri par défaut et les formes apprises manquent. Si les formes apprises ne font pas mieux, il le dit, et le fichier ne change rien.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Reviewed maps</source>
      <translation>Cartes vérifiées</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>The GeoPackages of maps or inventories, or any one layer of each.</source>
      <translation>Les GeoPackages de cartes ou d’inventaires, ou une couche de chacun.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Learnt forms</source>
      <translation>Formes apprises</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>A small text file for further runs.</source>
      <translation>Un petit fichier texte pour les traitements suivants.</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Things checked</source>
      <translation>Objets vérifiés</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the default</source>
      <translation>Erreurs du tri par défaut</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Wrong by the learnt forms</source>
      <translation>Erreurs des formes apprises</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>Better than the default</source>
      <translation>Meilleur que le tri par défaut</translation>
    </message>
    <message>
      <location filename="../algorithms/learn_forms.py" />
      <source>One of the maps cannot be opened. Check the files' names.</source>
      <translation>L’une des cartes ne peut pas être ouverte. Vérifiez les noms des fichiers.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Map an inventory</source>
      <translation>Cartographier un inventaire</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Maps every plot of a layer from a folder of scans, into one GeoPackage with a summary.
A plot that fails is recorded with its reason, and the rest go on. Save the result to a file: if you run this again with the same file, only unfinished and changed plots are mapped.</source>
      <translation>Cartographie chaque placette d’une couche à partir d’un dossier de scans, dans un seul GeoPackage avec une synthèse.
Une placette en échec est consignée avec son motif, et les autres continuent. Enregistrez le résultat dans un fichier : si vous relancez avec le même fichier, seules les placettes inachevées ou modifiées sont cartographiées.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>A plot may have many scans, and a scan many plots.</source>
      <translation>Une placette peut avoir plusieurs scans, et un scan plusieurs placettes.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Names each plot's scan files. Left empty, scans are matched by their extents.</source>
      <translation>Nomme les fichiers de scan de chaque placette. Par défaut, les scans sont attribués d’après leur emprise.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Scan file field</source>
      <translation>Champ du fichier de scan</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Stratum field</source>
      <translation>Champ de la strate</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The summary has means for each of its values.</source>
      <translation>La synthèse donne des moyennes pour chacune de ses valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plots at a time</source>
      <translation>Placettes en parallèle</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Each needs its own share of memory.</source>
      <translation>Chacune a besoin de sa part de mémoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Dask scheduler</source>
      <translation>Ordonnanceur Dask</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>The address of a cluster whose workers see the same files.</source>
      <translation>L’adresse d’un cluster dont les workers voient les mêmes fichiers.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_inventory.py" />
      <source>Plot {plot_id} failed: {reason}</source>
      <translation>Échec de la placette {plot_id} : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Map juvenile stems</source>
      <translation>Cartographier les jeunes tiges</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Outlines dense patches of regeneration and counts the thin stems in them.
The method is made for leaf-off broadleaves in dense scans. Where the scan is too coarse, or a patch is solid foliage, the patch says so and has no count.</source>
      <translation>Délimite les bouquets denses de régénération et y compte les tiges fines.
La méthode est conçue pour des feuillus hors feuilles dans des scans denses. Si le scan est trop grossier ou le feuillage compact, le bouquet le signale et n’a pas de comptage.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_juvenile_stems.py" />
      <source>Number of patches</source>
      <translation>Nombre de bouquets</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Map regeneration</source>
      <translation>Cartographier la régénération</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Maps the young trees in a laser scan, and their cover in each quadrant of the plot.
Choose the scan and the layer with your plot centres, and press Run. You get stems with DBH and height, crowns, and the footprints of established and unestablished regeneration.
Before you use the figures, read any warnings, and check the result with “Review map” in the menu.</source>
      <translation>Cartographie les jeunes arbres d’un scan laser, et leur degré de recouvrement dans chaque quadrant de la placette.
Choisissez le scan et la couche de vos centres de placettes, puis cliquez sur Exécuter. Vous obtenez les tiges avec DHP et hauteur, les houppiers, et les projections au sol de la régénération acquise et non acquise.
Avant d’utiliser les chiffres, lisez les avertissements et contrôlez le résultat avec « Vérifier la carte » dans le menu.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>The thinned scan, with each point's tree_id.</source>
      <translation>Le scan sous-échantillonné, avec le tree_id de chaque point.</translation>
    </message>
    <message>
      <location filename="../algorithms/map_regeneration.py" />
      <source>Segmented cloud</source>
      <translation>Nuage segmenté</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>{python} has no pip. Install your system's package python3-pip, then try again.</source>
      <translation>{python} n’a pas pip. Installez le paquet python3-pip de votre système, puis réessayez.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/installer.py" />
      <source>The packages could not be installed; the log says why. If you are offline or behind a proxy, run this command once you have a connection, then run this algorithm again:
{command}</source>
      <translation>Les paquets n’ont pas pu être installés ; le journal en donne la raison. Si vous êtes hors ligne ou derrière un proxy, lancez cette commande une fois la connexion établie, puis relancez cet algorithme :
{command}</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/interpreter.py" />
      <source>The Python {version} of QGIS was not found under {folder}. Install the packages with your own pip.</source>
      <translation>Le Python {version} de QGIS est introuvable sous {folder}. Installez les paquets avec votre propre pip.</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs these Python packages: {names}. Run its algorithm “Install missing packages”.</source>
      <translation>RegenScan a besoin de ces paquets Python : {names}. Lancez son algorithme « Installer les paquets manquants ».</translation>
    </message>
    <message>
      <location filename="../algorithms/packages/required.py" />
      <source>RegenScan needs {name} {oldest} or later. Update QGIS, or update {name} {version} in {folder}.</source>
      <translation>RegenScan a besoin de {name} {oldest} ou plus récent. Mettez à jour QGIS, ou {name} {version} dans {folder}.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>1. Prepare cloud</source>
      <translation>1. Préparer le nuage</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Merges the scans, clips them to the plot and its buffer, thins them, removes noise and finds the ground.
The new cloud has each point's height above ground, and carries the plot and these settings on to the later stages.</source>
      <translation>Fusionne les scans, les découpe selon la placette et sa zone tampon, les sous-échantillonne, supprime le bruit et détecte le sol.
Le nouveau nuage contient la hauteur de chaque point au-dessus du sol, et transmet la placette et ces paramètres aux étapes suivantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Prepared cloud</source>
      <translation>Nuage préparé</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>Terrain model</source>
      <translation>Modèle de terrain</translation>
    </message>
    <message>
      <location filename="../algorithms/prepare_cloud.py" />
      <source>The ground's elevation, as a GeoTIFF.</source>
      <translation>L’altitude du sol, en GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>4. Segment trees</source>
      <translation>4. Segmenter les arbres</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Gives the cloud's points to single trees, one for each stem, and outlines their crowns.
It follows the stems layer as you have edited it. Tree ids stay, and added stems get new ones.</source>
      <translation>Attribue les points du nuage à des arbres individuels, un par tige, et délimite leurs houppiers.
La couche des tiges est suivie telle que vous l’avez modifiée. Les identifiants des arbres sont conservés, et les tiges ajoutées en reçoivent de nouveaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/segment_trees.py" />
      <source>Stems and crowns</source>
      <translation>Tiges et houppiers</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Update map</source>
      <translation>Mettre à jour la carte</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Brings a map up to date with your edits in it, without the scan.
In the layer Stems, add, move or delete points, or type a form, class, height, DBH or species. In Other things, change the form. Then run this: unsaved edits are saved, and cover and counts follow.
What you set is kept through later updates. Empty a cell to give it back to the scan.</source>
      <translation>Met une carte à jour d’après vos modifications, sans le scan.
Dans la couche Tiges, ajoutez, déplacez ou supprimez des points, ou saisissez une forme, une classe, une hauteur, un DHP ou une essence. Pour les autres objets, changez la forme. Lancez ensuite cet algorithme : les modifications en cours sont enregistrées, et le recouvrement et les comptages suivent.
Ce que vous fixez est conservé lors des mises à jour suivantes. Videz une cellule pour la rendre au scan.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>Left empty, every plot that has edits is updated.</source>
      <translation>Si vide, chaque placette modifiée est mise à jour.</translation>
    </message>
    <message>
      <location filename="../algorithms/update_map.py" />
      <source>The map has no new edits, and is left as it is.</source>
      <translation>La carte n’a pas de nouvelles modifications et reste telle quelle.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/record.py" />
      <source>Plot {plot_id}: the scan was turned by {turn_deg:.1f}° and shifted {shift_east_m:.2f} m east and {shift_north_m:.2f} m north. {partners} of {reference_stems} stems have a partner, {rmse_m:.2f} m away (RMS).</source>
      <translation>Placette {plot_id} : le scan a été tourné de {turn_deg:.1f}° et décalé de {shift_east_m:.2f} m vers l’est et de {shift_north_m:.2f} m vers le nord. {partners} tiges sur {reference_stems} sont appariées, à {rmse_m:.2f} m (RMS).</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/stem_map.py" />
      <source>x and y in {table} were taken as metres east and north of the plot's centre.</source>
      <translation>x et y de {table} ont été lus comme des mètres à l’est et au nord du centre de la placette.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only when mirrored: check that azimuths run clockwise, and that x and y are not swapped.</source>
      <translation>Elles ne correspondent qu’en miroir : vérifiez que les azimuts tournent dans le sens horaire et que x et y ne sont pas inversés.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in gon, not degrees: set the azimuth unit.</source>
      <translation>Elles ne correspondent que si les azimuts sont en grades et non en degrés : réglez l’unité des azimuts.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>They fit only if the azimuths are in degrees, not gon: set the azimuth unit.</source>
      <translation>Elles ne correspondent que si les azimuts sont en degrés et non en grades : réglez l’unité des azimuts.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>There are too few trees to tell a true fit from chance: {mapped} in the stem map, {scanned} in the scan.</source>
      <translation>Il y a trop peu d’arbres pour distinguer une vraie correspondance du hasard : {mapped} dans le relevé, {scanned} dans le scan.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The fit is ambiguous, as in a planted grid: another is about as good, {turn}° and {shift} m from the best.</source>
      <translation>La solution est ambiguë, comme dans une plantation régulière : une autre est presque aussi bonne, à {turn}° et {shift} m de la meilleure.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The stems do not match: the best fit pairs {paired} of {mapped}, which may be chance. They are probably of another plot.</source>
      <translation>Les tiges ne correspondent pas : la meilleure solution en apparie {paired} sur {mapped}, ce qui peut être un hasard. Elles sont sans doute d’une autre placette.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>{scan} cannot be aligned to the stems of {table}. {reason}</source>
      <translation>{scan} ne peut pas être aligné sur les tiges de {table}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>Check the plot's id, add trees and their DBH to the table, or map the scan without aligning it.</source>
      <translation>Vérifiez l’identifiant de la placette, ajoutez des arbres et leur DHP au tableau, ou cartographiez le scan sans l’aligner.</translation>
    </message>
    <message>
      <location filename="../core/field/alignment/verdicts.py" />
      <source>The alignment rests on {count} stems, and the plot's edge may lie about {error} m off.</source>
      <translation>L’alignement repose sur {count} tiges, et le bord de la placette peut être décalé d’environ {error} m.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>{path} has no counts. Map the plots with an inventory protocol.</source>
      <translation>{path} ne contient pas de comptages. Cartographiez les placettes avec un protocole d’inventaire.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>No row of {table} has a count from the scan to compare with. Check the plot ids, and the names of the subplots and classes in the layer counts.</source>
      <translation>Aucune ligne de {table} n’a de comptage du scan auquel la comparer. Vérifiez les identifiants des placettes, et les noms des sous-placettes et des classes dans la couche counts.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>The scan counted these classes only in part, so expect it to give fewer stems: {names}.</source>
      <translation>Le scan n’a compté ces classes qu’en partie ; attendez-vous donc à moins de tiges : {names}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the result</source>
      <translation>absent du résultat</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not in the field records</source>
      <translation>absent des relevés de terrain</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/counts.py" />
      <source>not counted by the scan</source>
      <translation>non compté par le scan</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>No row of {table} has a mapped quadrant to compare with. It has {field}; the result has {mapped}. Check the plot ids, the quadrants and the classes.</source>
      <translation>Aucune ligne de {table} n’a de quadrant cartographié auquel la comparer. La table contient {field} ; le résultat contient {mapped}. Vérifiez les identifiants des placettes, les quadrants et les classes.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the scan ({type})</source>
      <translation>pas de classe issue du scan ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/cover.py" />
      <source>no class from the field ({type})</source>
      <translation>pas de classe issue du terrain ({type})</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Write one of the protocol's classes: {classes}.</source>
      <translation>Écrivez l’une des classes du protocole : {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>Give the whole number of stems that were counted, not per hectare.</source>
      <translation>Donnez le nombre entier de tiges comptées, et non par hectare.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_counts.py" />
      <source>{table}: rows {first} and {second} are both for {item} of plot “{plot}”. Keep one.</source>
      <translation>{table} : les lignes {first} et {second} concernent toutes deux {item} de la placette « {plot} ». Gardez-en une.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write Q1 to Q4, or NE, SE, SW or NW.</source>
      <translation>Écrivez Q1 à Q4, ou NE, SE, SW ou NW.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>The column “{column}” mixes labels with bare numbers, which were read as class numbers.</source>
      <translation>La colonne « {column} » mêle des libellés et de simples nombres, qui ont été lus comme numéros de classe.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet may have turned a label into a date. Type it again with a per cent sign, as 6–15 %.</source>
      <translation>Un tableur a peut-être converti un libellé en date. Saisissez-le de nouveau avec le signe pour cent, comme 6–15 %.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>A spreadsheet stores 5 % as 0.05. Give the cover from 0 to 100, with “%” in the heading.</source>
      <translation>Un tableur enregistre 5 % sous la forme 0.05. Indiquez le recouvrement de 0 à 100, avec « % » dans l’en-tête.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_cover.py" />
      <source>Write a class from 1 to {last}, or one of {labels}. For other classes, choose that scheme. For measured cover, put “%” in the heading.</source>
      <translation>Écrivez une classe de 1 à {last}, ou l’un des libellés {labels}. Pour d’autres classes, choisissez leur échelle. Pour un recouvrement mesuré, mettez « % » dans l’en-tête.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} has the tree “{tree}” more than once. Each row counts as a stem.</source>
      <translation>{table} contient plusieurs fois l’arbre « {tree} ». Chaque ligne compte comme une tige.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table}, row {row} is not one point. Give each stem a point, or remove the row.</source>
      <translation>{table}, ligne {row} : ce n’est pas un point unique. Donnez un point à chaque tige, ou supprimez la ligne.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_map.py" />
      <source>{table} does not say if its azimuths are in gon or degrees. Call the column azimuth_gon or azimuth_deg, or set the azimuth unit.</source>
      <translation>{table} n’indique pas si les azimuts sont en grades ou en degrés. Nommez la colonne azimuth_gon ou azimuth_deg, ou définissez l’unité de l’azimut.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>{table} gives azimuths and distances. These need the plots, and a column plot_id.</source>
      <translation>{table} donne des azimuts et des distances. Il faut pour cela les placettes et une colonne plot_id.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/field_points.py" />
      <source>No stem of {table} lies in any of the plots. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>Aucune tige de {table} ne se trouve dans une placette. Vérifiez les identifiants des placettes, le SCR et l’ordre de x et y.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} does not record which cover classes it uses. They were taken to be {classes}.</source>
      <translation>{table} n’indique pas ses classes de recouvrement. Les classes {classes} ont été supposées.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}, which cannot be compared with {classes}. Map it again with one scheme.</source>
      <translation>{table} utilise les classes de recouvrement {made}, qui ne sont pas comparables à {classes}. Refaites la cartographie avec une seule échelle.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>{table} uses the cover classes {made}. Its cover was classed anew as {classes}.</source>
      <translation>{table} utilise les classes de recouvrement {made}. Le recouvrement a été reclassé selon {classes}.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/mapped_cover.py" />
      <source>That is not one of the classes {classes}. Choose the scheme that was used.</source>
      <translation>Ce n’est pas l’une des classes {classes}. Choisissez l’échelle qui a été utilisée.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/partners.py" />
      <source>Plot ids that differ only in letter case or leading zeros were paired: {pairs}</source>
      <translation>Les identifiants de placette qui ne diffèrent que par la casse ou des zéros initiaux ont été appariés : {pairs}</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/results.py" />
      <source>{path} has no layer “{name}”. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} n’a pas de couche « {name} ». Indiquez le GeoPackage écrit par « Cartographier la régénération ».</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>A survey radius needs the plots. Give their layer.</source>
      <translation>Un rayon de relevé nécessite les placettes. Indiquez leur couche.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>No plots were given, so all stems of both maps count, wherever they stand.</source>
      <translation>Aucune placette n’a été indiquée : toutes les tiges des deux cartes comptent, où qu’elles soient.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>outside the plot or the survey radius</source>
      <translation>hors de la placette ou du rayon de relevé</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>below the smallest DBH</source>
      <translation>sous le seuil d’inventaire</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/stems.py" />
      <source>Most stems have no partner. Check the azimuth unit, the compass offset, the plot's centre and the matching distance.</source>
      <translation>La plupart des tiges sont sans correspondance. Vérifiez l’unité de l’azimut, la correction de boussole, le centre de la placette et la distance d’appariement.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Rows are predicted classes, columns are reference classes, in per cent of cover.</source>
      <translation>Les lignes sont les classes estimées, les colonnes les classes de référence, en pour cent de recouvrement.</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference between class centres (%)</source>
      <translation>Différence entre centres de classe (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Quadrants</source>
      <translation>Quadrants</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Difference × count (%)</source>
      <translation>Différence × effectif (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Share of the error (%)</source>
      <translation>Part de l’erreur (%)</translation>
    </message>
    <message>
      <location filename="../core/field/assessment/text.py" />
      <source>Not assessed</source>
      <translation>Non évalué</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Most trees are smaller in the newer survey. Check that the older one was given first.</source>
      <translation>La plupart des arbres sont plus petits dans le relevé récent. Vérifiez que l’ancien a été donné en premier.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>Only {share} % of the plot was seen in both surveys. The changes hold for that part alone.</source>
      <translation>Seuls {share} % de la placette ont été vus dans les deux relevés. Les changements ne valent que pour cette partie.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The fate of {hidden} of {count} trees is hidden, so counts may have changed more than is shown.</source>
      <translation>Le devenir de {hidden} arbres sur {count} est masqué ; les effectifs ont pu changer plus qu’indiqué.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>{path} does not say where its scan saw, so trees that it lacks count as hidden unless their quadrant was scanned whole. Map its scan again, with its ground points, to do better.</source>
      <translation>{path} n’indique pas ce que son scan a vu ; les arbres qui y manquent sont donc masqués, sauf si leur quadrant a été entièrement scanné. Pour faire mieux, cartographiez à nouveau son scan, avec ses points au sol.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped with different settings, which can pass for change: {settings}.</source>
      <translation>Les relevés ont été cartographiés avec des paramètres différents, ce qui peut passer pour un changement : {settings}.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The surveys were mapped by different versions of RegenScan, which can pass for change.</source>
      <translation>Les relevés ont été cartographiés par des versions différentes de RegenScan, ce qui peut passer pour un changement.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The points lie {old} cm apart in the older scan and {new} cm in the newer. The finer shows more.</source>
      <translation>Les points sont espacés de {old} cm dans l’ancien scan et de {new} cm dans le récent. Le plus fin montre davantage.</translation>
    </message>
    <message>
      <location filename="../core/field/change/cautions.py" />
      <source>The crowns of the same saplings, or the herbs, are much fuller in one survey. The scans may be from different seasons, and leaves can pass for a change of cover.</source>
      <translation>Les houppiers des mêmes jeunes arbres, ou les herbacées, sont bien plus fournis dans l’un des relevés. Les scans datent peut-être de saisons différentes, et le feuillage peut passer pour un changement de recouvrement.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {old} and {new} have no scanned ground in common. Check that both are of it.</source>
      <translation>Placette {plot_id} : {old} et {new} n’ont aucune surface scannée en commun. Vérifiez que les deux portent sur elle.</translation>
    </message>
    <message>
      <location filename="../core/field/change/comparison.py" />
      <source>Plot {plot_id}: {new} cannot be lined up with {old}. {reason} If you know that the two maps already line up, turn off “Align on common stems” (--no-align).</source>
      <translation>Placette {plot_id} : {new} ne peut pas être aligné sur {old}. {reason} Si vous savez que les deux cartes coïncident déjà, désactivez « Aligner sur les tiges communes » (--no-align).</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} was made by a newer RegenScan. Update the program.</source>
      <translation>{path} a été créé par une version plus récente de RegenScan. Mettez le programme à jour.</translation>
    </message>
    <message>
      <location filename="../core/field/change/map_file.py" />
      <source>{path} cannot be read as a layer or table. It may be damaged, locked, or of another format.</source>
      <translation>Impossible de lire {path} comme couche ou table. Le fichier est peut-être endommagé, verrouillé ou d’un autre format.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} was learnt by another version of RegenScan. Learn it again from the same maps.</source>
      <translation>{path} a été appris par une autre version de RegenScan. Refaites l’apprentissage à partir des mêmes cartes.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} cannot be read ({reason}). Check the name and the folder.</source>
      <translation>Impossible de lire {path} ({reason}). Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../core/io/forms_file.py" />
      <source>{path} is not a sound file of learnt forms. Choose one from “Learn forms” (learnforms).</source>
      <translation>{path} n’est pas un fichier intact de formes apprises. Choisissez-en un issu de « Apprendre les formes » (learnforms).</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>Reading and writing layers needs GDAL. Install it with: pip install pyogrio</source>
      <translation>La lecture et l’écriture de couches nécessitent GDAL. Installez-le avec : pip install pyogrio</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} has no layer “{name}”. Its layers are: {names}.</source>
      <translation>{path} n’a pas de couche « {name} ». Ses couches sont : {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/geopackage/sources.py" />
      <source>{path} does not exist. Check the name and the folder.</source>
      <translation>{path} n’existe pas. Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>A plot has no id. Give each plot its own.</source>
      <translation>Une placette n’a pas d’identifiant. Donnez à chacune le sien.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>{count} plots have the id “{plot}”. Give each plot its own, or choose another id field.</source>
      <translation>{count} placettes ont l’identifiant « {plot} ». Donnez à chacune le sien, ou choisissez un autre champ d’identifiant.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Plot “{plot}”: {problem}</source>
      <translation>Placette « {plot} » : {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>It needs one centre point or a polygon.</source>
      <translation>Il lui faut un seul point central ou un polygone.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/checks.py" />
      <source>Its geometry is not valid. Mend it, for example with “Fix geometries” in QGIS.</source>
      <translation>Sa géométrie n’est pas valide. Corrigez-la, par exemple avec « Réparer les géométries » dans QGIS.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>“{crs}” is not a known coordinate system. Give a code such as EPSG:2056.</source>
      <translation>« {crs} » n’est pas un système de coordonnées connu. Indiquez un code tel que EPSG:2056.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/crs.py" />
      <source>Coordinates cannot be converted from {source} to {target}. Check the CRS, and the order of x and y.</source>
      <translation>Impossible de convertir les coordonnées de {source} vers {target}. Vérifiez le SCR et l’ordre de x et y.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid's spacing must be at least 1 m.</source>
      <translation>Le pas de la grille doit être d’au moins 1 m.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>{crs} does not measure ground distances here. Lay the grid out in a national CRS or in UTM.</source>
      <translation>{crs} ne restitue pas ici les distances au sol. Construisez la grille dans un SCR national ou en UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>The grid would have more than {limit} plots. Widen the spacing, or reduce the extent.</source>
      <translation>La grille aurait plus de {limit} placettes. Augmentez le pas ou réduisez l’emprise.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/grid.py" />
      <source>No point of the grid lies in the extent. Check the extent, the origin and the spacing.</source>
      <translation>Aucun point de la grille ne tombe dans l’emprise. Vérifiez l’emprise, l’origine et le pas.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>The conversion from {source} to {target} is approximate on this computer, and plots may lie a metre or more off. Give the plots in the scan's CRS, or install PROJ's grid for this conversion.</source>
      <translation>La conversion de {source} vers {target} est approximative sur cet ordinateur, et les placettes peuvent être décalées d’un mètre ou plus. Fournissez les placettes dans le SCR du scan, ou installez la grille PROJ de cette conversion.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It is in degrees, but the scan has no CRS. Give the scan's CRS.</source>
      <translation>Elle est en degrés, mais le scan n’a pas de SCR. Indiquez le SCR du scan.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/placing.py" />
      <source>It covers only {area} m². Check the layer's CRS.</source>
      <translation>Elle ne couvre que {area} m². Vérifiez le SCR de la couche.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} does not state its encoding. If a plot id such as “{plot}” looks wrong, save it as UTF-8.</source>
      <translation>{table} n’indique pas son encodage. Si un identifiant de placette tel que « {plot} » semble faux, enregistrez la table en UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were named by its column “{name}”.</source>
      <translation>{table} n’a pas de colonne « plot_id » ; les placettes ont donc été nommées d’après la colonne « {name} ».</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>{table} has no column “plot_id”, so the plots were numbered from 1 in the order of its rows.</source>
      <translation>{table} n’a pas de colonne « plot_id » ; les placettes ont donc été numérotées à partir de 1 dans l’ordre des lignes.</translation>
    </message>
    <message>
      <location filename="../core/io/plots/sources.py" />
      <source>Write square or circle.</source>
      <translation>Écrivez square (carré) ou circle (cercle).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>a scan has no coordinates</source>
      <translation>un scan n’a pas de coordonnées</translation>
    </message>
    <message>
      <location filename="../core/io/scans/e57.py" />
      <source>its header is impossible</source>
      <translation>son en-tête est incohérent</translation>
    </message>
    <message>
      <location filename="../core/io/scans/extent.py" />
      <source>A scan in scanner coordinates has no place of its own. Name it in the plot's scan field.</source>
      <translation>Un scan en coordonnées du scanner n’a pas de position propre. Nommez-le dans le champ de scan de la placette.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is empty. Copy or export the scan again.</source>
      <translation>{path} est vide. Copiez ou exportez de nouveau le scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} is not a scan in a known format. Export it as LAS, LAZ, E57, PLY, PTX, PCD or text (x y z).</source>
      <translation>{path} n’est pas un scan d’un format connu. Exportez-le en LAS, LAZ, E57, PLY, PTX, PCD ou texte (x y z).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/formats.py" />
      <source>{path} cannot be opened ({cause}). Check the name, and close it in other programs.</source>
      <translation>Impossible d’ouvrir {path} ({cause}). Vérifiez le nom, et fermez le fichier dans les autres programmes.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/intake.py" />
      <source>Points of {scan} whose x, y or z is NaN or missing were left out: {count} of {total}.</source>
      <translation>Les points de {scan} dont x, y ou z vaut NaN ou manque ont été écartés : {count} sur {total}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/laz.py" />
      <source>its points cannot be decompressed</source>
      <translation>ses points ne peuvent pas être décompressés</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} has more than {limit} billion points. Thin it to 5 mm, or cut it into plots.</source>
      <translation>{scan} compte plus de {limit} milliards de points. Sous-échantillonnez-le à 5 mm, ou découpez-le en placettes.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is too sparse: {density} points per m², like an airborne scan. At least {limit} are needed, and thousands to find small trees. Use a scan from the ground or, if it is not in metres, set “Unit of x and y”.</source>
      <translation>{scan} est trop peu dense : {density} points par m², comme un scan aérien. Il en faut au moins {limit}, et des milliers pour trouver les petits arbres. Utilisez un scan pris du sol ou, s’il n’est pas en mètres, définissez « Unité de x et y ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The plots in {scan} spread over more than {limit} m. Map them with “Map an inventory”.</source>
      <translation>Les placettes de {scan} s’étendent sur plus de {limit} m. Traitez-les avec « Cartographier un inventaire ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} is more than {limit} m across. Give a plot, so that only its surroundings are read.</source>
      <translation>{scan} s’étend sur plus de {limit} m. Indiquez une placette, pour que seuls ses alentours soient lus.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>z in {scan} runs from {low} to {high} m, which no forest does. Check “Unit of z”.</source>
      <translation>Dans {scan}, z va de {low} à {high} m, ce qui n’arrive dans aucune forêt. Vérifiez « Unité de z ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>{scan} covers only {width} × {depth} m. If it is in degrees, reproject it to the national grid or UTM.</source>
      <translation>{scan} ne couvre que {width} × {depth} m. S’il est en degrés, reprojetez-le dans le système national ou en UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/limits.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} m. Export the scan again with millimetres, best as LAS or LAZ.</source>
      <translation>Les coordonnées de {scan} sont arrondies par pas de {step} m. Exportez de nouveau le scan au millimètre, de préférence en LAS ou LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>Check the plot's position, and that this is its scan.</source>
      <translation>Vérifiez la position de la placette, et qu’il s’agit bien de son scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>x and y seem to be swapped: give east first, then north.</source>
      <translation>x et y semblent inversés : indiquez d’abord l’est, puis le nord.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in degrees. Reproject it to the national grid or UTM.</source>
      <translation>Le scan semble être en degrés. Reprojetez-le dans le système national ou en UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>The scan seems to be in scanner coordinates. Set “Scanner bearing” to place it on the plot.</source>
      <translation>Le scan semble être en coordonnées du scanner. Définissez « Orientation du scanner » pour le placer sur la placette.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>They are probably in different coordinate systems. Check the CRS of both, or set “Scan CRS”.</source>
      <translation>Ils sont probablement dans des systèmes de coordonnées différents. Vérifiez le SCR des deux, ou définissez « SCR du scan ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/misses.py" />
      <source>{scan} misses plot {plot} by about {distance}: the scan lies at {scan_at}, the plot at {plot_at}.</source>
      <translation>{scan} manque la placette {plot} d’environ {distance} : le scan se trouve à {scan_at}, la placette à {plot_at}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>No scan was given. Choose at least one file.</source>
      <translation>Aucun scan n’a été indiqué. Choisissez au moins un fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no heights above the ground (height, HeightAboveGround, hag). Set “Ground” to auto.</source>
      <translation>{path} n’a pas de hauteurs au-dessus du sol (height, HeightAboveGround, hag). Réglez « Sol » sur auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{path} has no classes. Set “Ground” to auto.</source>
      <translation>{path} n’a pas de classes. Réglez « Sol » sur auto.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{scan} has no points in or near a plot and was not used.</source>
      <translation>{scan} n’a aucun point dans une placette ni à proximité, et n’a pas été utilisé.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>“Scanner bearing” places a scan on one plot, but several were given. Select one.</source>
      <translation>« Orientation du scanner » place un scan sur une seule placette, mais plusieurs ont été indiquées. Sélectionnez-en une.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>{count} of the plots have too few points in {scan}, or none, and were left out: {plots}.</source>
      <translation>Placettes écartées, faute de points suffisants dans {scan} : {count} ({plots}).</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reading.py" />
      <source>Stray points far from the rest of {scan} were left out: {count}.</source>
      <translation>Points isolés écartés, loin du reste de {scan} : {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable and was ignored. Set “Scan CRS” if the results should have one.</source>
      <translation>Le SCR de {path} est inutilisable et a été ignoré. Définissez « SCR du scan » si les résultats doivent en avoir un.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} has no CRS and was taken to be in {crs}, like the other scans.</source>
      <translation>{path} n’a pas de SCR et a été supposé en {crs}, comme les autres scans.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The scan does not state the unit of z. It was taken to be that of x and y, not metres.</source>
      <translation>Le scan n’indique pas l’unité de z. Celle de x et y a été supposée, et non le mètre.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{crs} distorts lengths where {scan} lies. Reproject the scan to the national grid or UTM or, if that is not its CRS, set “Scan CRS”.</source>
      <translation>{crs} déforme les longueurs là où se trouve {scan}. Reprojetez le scan dans le système national ou en UTM ou, si ce n’est pas son SCR, définissez « SCR du scan ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>“Scan CRS” is in degrees or Earth-centred. Reproject the scan to the national grid or UTM.</source>
      <translation>« SCR du scan » est en degrés ou géocentrique. Reprojetez le scan dans le système national ou en UTM.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{path} is in degrees or Earth-centred coordinates. Reproject it to the national grid or UTM or, if its CRS is wrong, set “Scan CRS”.</source>
      <translation>{path} est en degrés ou en coordonnées géocentriques. Reprojetez-le dans le système national ou en UTM ou, si son SCR est faux, définissez « SCR du scan ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>The CRS in {path} is not usable, and speaks of feet. Set “Scan CRS” or “Unit of x and y”.</source>
      <translation>Le SCR de {path} est inutilisable et mentionne des pieds. Définissez « SCR du scan » ou « Unité de x et y ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/reference.py" />
      <source>{first} ({first_crs}) and {second} ({second_crs}) are in different coordinate systems. Reproject one of them or, if one is wrongly tagged, set “Scan CRS”.</source>
      <translation>{first} ({first_crs}) et {second} ({second_crs}) sont dans des systèmes de coordonnées différents. Reprojetez l’un des deux ou, si l’un est mal déclaré, définissez « SCR du scan ».</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is cut short: part of its points is missing. Copy or export the scan again.</source>
      <translation>{path} est tronqué : une partie de ses points manque. Copiez ou exportez de nouveau le scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} is damaged ({cause}). Copy or export the scan again.</source>
      <translation>{path} est endommagé ({cause}). Copiez ou exportez de nouveau le scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} holds more points than its header says, so it was not finished. Export the scan again.</source>
      <translation>{path} contient plus de points que son en-tête n’en annonce : son écriture n’a pas abouti. Exportez de nouveau le scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no points, or only withheld, noise and invalid ones. Export the scan again.</source>
      <translation>{path} n’a aucun point, ou seulement des points exclus, de bruit ou non valides. Exportez de nouveau le scan.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>{path} has no plain list of vertices with x, y and z. Export it as a point cloud.</source>
      <translation>{path} n’a pas de liste simple de sommets avec x, y et z. Exportez-le comme nuage de points.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/source.py" />
      <source>Reading {path} needs the Python package {package}. In QGIS, run “Install missing packages”; elsewhere, run: pip install {package}</source>
      <translation>La lecture de {path} nécessite le paquet Python {package}. Dans QGIS, lancez « Installer les paquets manquants » ; ailleurs, lancez : pip install {package}</translation>
    </message>
    <message>
      <location filename="../core/io/scans/store.py" />
      <source>The scan does not fit in the temporary folder {folder} ({cause}). Free 12 GB there per billion points, or set TMPDIR to another folder.</source>
      <translation>Le scan ne tient pas dans le dossier temporaire {folder} ({cause}). Libérez-y 12 Go par milliard de points, ou faites pointer TMPDIR vers un autre dossier.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} does not name x, y and z. Its columns {x}, {y} and {z} were taken for them.</source>
      <translation>{path} ne nomme pas x, y et z. Ses colonnes {x}, {y} et {z} ont été prises comme telles.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>In {path}, commas may part both the columns and the decimals. Export it with decimal points or semicolons, or name its columns x, y, z in a first line.</source>
      <translation>Dans {path}, les virgules séparent peut-être à la fois les colonnes et les décimales. Exportez-le avec des points décimaux ou des points-virgules, ou nommez ses colonnes x, y, z sur une première ligne.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>It is not clear which columns of {path} are x, y and z. Name all its columns in a first line, such as “time x y z”, or export it as LAS or LAZ.</source>
      <translation>On ne peut pas dire quelles colonnes de {path} sont x, y et z. Nommez toutes ses colonnes dans une première ligne, par exemple « time x y z », ou exportez le scan en LAS ou LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_layout.py" />
      <source>{path} has no lines with x, y and z. Export the scan with one point a line, or as LAS or LAZ.</source>
      <translation>{path} n’a aucune ligne avec x, y et z. Exportez le scan avec un point par ligne, ou en LAS ou LAZ.</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_lines.py" />
      <source>a line is too long</source>
      <translation>une ligne est trop longue</translation>
    </message>
    <message>
      <location filename="../core/io/scans/text_parser.py" />
      <source>Line {number} of {path} is not a point like the others: “{line}”. Correct or remove it.</source>
      <translation>La ligne {number} de {path} n’est pas un point comme les autres : « {line} ». Corrigez-la ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is damaged, or another program has changed it. Run “1. Prepare cloud” (preparecloud) again.</source>
      <translation>{path} est endommagé, ou un autre programme l’a modifié. Relancez « 1. Préparer le nuage » (preparecloud).</translation>
    </message>
    <message>
      <location filename="../core/io/stage_clouds/file.py" />
      <source>{path} is not a prepared cloud. Run “1. Prepare cloud” (preparecloud) first, and use its output.</source>
      <translation>{path} n’est pas un nuage préparé. Lancez d’abord « 1. Préparer le nuage » (preparecloud), et utilisez sa sortie.</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Subplot</source>
      <translation>Sous-placette</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>End of the angle count</source>
      <translation>Limite du tour d’horizon relascopique</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Complete</source>
      <translation>Complet</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>In part</source>
      <translation>Partiel</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/counts.py" />
      <source>Not counted</source>
      <translation>Non compté</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Counted</source>
      <translation>Compté</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Scan too coarse</source>
      <translation>Scan trop grossier</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Solid foliage</source>
      <translation>Feuillage compact</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/juvenile.py" />
      <source>Stems hidden</source>
      <translation>Tiges masquées</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Not scanned</source>
      <translation>Non scanné</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Outline</source>
      <translation>Contour</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>square</source>
      <translation>carré</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>circle</source>
      <translation>cercle</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/plots.py" />
      <source>polygon</source>
      <translation>polygone</translation>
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
      <translation>Peut-être un arbre</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/regeneration.py" />
      <source>Regeneration</source>
      <translation>Régénération</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Not classed</source>
      <translation>Non classé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH guessed</source>
      <translation>DHP estimé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>DBH, true to scale</source>
      <translation>DHP, à l’échelle</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Doubtful</source>
      <translation>Douteux</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>Omitted</source>
      <translation>Omises</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/stems.py" />
      <source>False</source>
      <translation>Fausses détections</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Survivor</source>
      <translation>Survivant</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>New</source>
      <translation>Nouveau</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Lost</source>
      <translation>Disparu</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Hidden</source>
      <translation>Masqué</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Outside the other survey</source>
      <translation>Hors de l’autre relevé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>In the other scan's shadow</source>
      <translation>Dans l’ombre de l’autre scan</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation stands there</source>
      <translation>De la végétation s’y trouve</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Cannot be judged</source>
      <translation>Impossible à juger</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Gained</source>
      <translation>Gagné</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Seen</source>
      <translation>Vu</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Low vegetation</source>
      <translation>Végétation basse</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Vegetation at breast height</source>
      <translation>Végétation à hauteur de poitrine</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>No clear change</source>
      <translation>Pas de changement net</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Less established cover</source>
      <translation>Moins de régénération acquise</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>More established cover</source>
      <translation>Plus de régénération acquise</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>Without a partner</source>
      <translation>Non appariée</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/surveys.py" />
      <source>With a partner</source>
      <translation>Appariée</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Done</source>
      <translation>Terminé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Failed</source>
      <translation>Échec</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Moved (m)</source>
      <translation>Déplacé (m)</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Added</source>
      <translation>Ajouté</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Deleted</source>
      <translation>Supprimé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Merged into</source>
      <translation>Fusionné avec</translation>
    </message>
    <message>
      <location filename="../core/io/styles/looks/tables.py" />
      <source>Confirmed</source>
      <translation>Confirmé</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Breast-height slice</source>
      <translation>Coupe à hauteur de poitrine</translation>
    </message>
    <message>
      <location filename="../core/io/styles/rasters.py" />
      <source>Understory height</source>
      <translation>Hauteur du sous-bois</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../core/io/styles/table.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree</source>
      <translation>Arbre</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Shrub</source>
      <translation>Arbuste</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Herb</source>
      <translation>Herbacée</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Dead wood</source>
      <translation>Bois mort</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rock</source>
      <translation>Rocher</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Artefact</source>
      <translation>Objet artificiel</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Measured</source>
      <translation>Mesuré</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Guessed from height</source>
      <translation>Estimé par la hauteur</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Typed in</source>
      <translation>Saisi</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Visible stem</source>
      <translation>Tige visible</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Rooted foliage</source>
      <translation>Feuillage enraciné</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>User</source>
      <translation>Utilisateur</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Tree or not</source>
      <translation>Arbre ou non</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Weak DBH</source>
      <translation>DHP peu fiable</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>DBH near the threshold</source>
      <translation>DHP proche du seuil</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>Height near the threshold</source>
      <translation>Hauteur proche du seuil</translation>
    </message>
    <message>
      <location filename="../core/io/styles/words.py" />
      <source>No points</source>
      <translation>Aucun point</translation>
    </message>
    <message>
      <location filename="../core/io/tables/header.py" />
      <source>{table}, row {row} has more values than the header has names. If commas part both columns and decimals, save the table with semicolons.</source>
      <translation>{table}, ligne {row} : il y a plus de valeurs que de noms dans l’en-tête. Si les virgules séparent à la fois les colonnes et les décimales, enregistrez la table avec des points-virgules.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>That is not a number.</source>
      <translation>Ce n’est pas un nombre.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>It must be from {low} to {high}. Check the value and its unit.</source>
      <translation>La valeur doit aller de {low} à {high}. Vérifiez-la, ainsi que son unité.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/numbers.py" />
      <source>The mark could set off decimals or thousands. Remove it, or write a fourth decimal.</source>
      <translation>Le signe peut séparer des décimales ou des milliers. Supprimez-le, ou écrivez une quatrième décimale.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} lacks its .dbf file. Copy all parts of the shapefile together.</source>
      <translation>Il manque à {path} son fichier .dbf. Copiez ensemble toutes les parties du shapefile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{path} has several layers or sheets that could be meant: {names}. Name one, as in {example}</source>
      <translation>{path} a plusieurs couches ou feuilles possibles : {names}. Nommez-en une, comme dans {example}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sources.py" />
      <source>{table} has no rows of values. Check that it is the right table.</source>
      <translation>{table} n’a aucune ligne de valeurs. Vérifiez qu’il s’agit de la bonne table.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has two columns called “{name}”. Rename or remove one.</source>
      <translation>{table} a deux colonnes nommées « {name} ». Renommez-en ou supprimez-en une.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table} has no column “{name}”. Its columns are: {names}. Name them in a row above the values.</source>
      <translation>{table} n’a pas de colonne « {name} ». Ses colonnes sont : {names}. Nommez-les sur une ligne au-dessus des valeurs.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>A value is needed. Fill it in, or remove the row.</source>
      <translation>Une valeur est requise. Saisissez-la, ou supprimez la ligne.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{table}, row {row}, column “{column}” holds “{value}”. {problem}</source>
      <translation>{table}, ligne {row}, colonne « {column} » contient « {value} ». {problem}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is not a table. Give a CSV, xlsx, GeoPackage or shapefile.</source>
      <translation>{path} n’est pas une table. Indiquez un fichier CSV, xlsx, GeoPackage ou shapefile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} has a stray quotation mark after row {row}. Remove it, or save the table again.</source>
      <translation>{path} a un guillemet isolé après la ligne {row}. Supprimez-le, ou enregistrez de nouveau la table.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is larger than {limit} MB, which is too much for a table. Check that it is the right file.</source>
      <translation>{path} dépasse {limit} Mo, ce qui est trop pour une table. Vérifiez qu’il s’agit du bon fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} is damaged or cut short. Save it again.</source>
      <translation>{path} est endommagé ou tronqué. Enregistrez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>The encoding of {path} is not known. Save it as “CSV UTF-8”.</source>
      <translation>L’encodage de {path} est inconnu. Enregistrez-le au format « CSV UTF-8 ».</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} is locked by another program. Save your edits and close it there, or choose another file.</source>
      <translation>{path} est verrouillé par un autre programme. Enregistrez-y vos modifications et fermez-le, ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/database.py" />
      <source>{path} exists but is not a sound GeoPackage. Delete it or choose another file.</source>
      <translation>{path} existe mais n’est pas un GeoPackage valide. Supprimez-le ou choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is given for two outputs. Choose a file for each.</source>
      <translation>{path} est indiqué pour deux sorties. Choisissez un fichier pour chacune.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is not a file. Give the output a file name.</source>
      <translation>{path} n’est pas un fichier. Donnez un nom de fichier à la sortie.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} is read-only. Choose another file.</source>
      <translation>{path} est en lecture seule. Choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The name of the output {path} must end in {ending}.</source>
      <translation>Le nom de la sortie {path} doit se terminer par {ending}.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written, as its folder does not exist. Create it or choose another.</source>
      <translation>Impossible d’écrire {path}, car son dossier n’existe pas. Créez-le ou choisissez-en un autre.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>{path} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that no other program has the file open.</source>
      <translation>Impossible d’écrire {path} ({reason}). Vérifiez qu’il reste de la place sur le disque, que vous pouvez écrire dans le dossier et qu’aucun autre programme n’a ouvert le fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/files.py" />
      <source>The output {path} would overwrite an input. Choose another file.</source>
      <translation>La sortie {path} écraserait une entrée. Choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} has a layer “{name}” from other work, which would be lost. Choose another file.</source>
      <translation>{path} contient une couche « {name} » issue d’un autre travail, qui serait perdue. Choisissez un autre fichier.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>{path} held edits, and is now made anew. The edited version is kept as {copy}.</source>
      <translation>{path} contenait des modifications et vient d’être refait. La version modifiée est conservée sous {copy}.</translation>
    </message>
    <message>
      <location filename="../core/io/write/layers.py" />
      <source>the file came out incomplete</source>
      <translation>le fichier obtenu est incomplet</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>Aligning the scan</source>
      <translation>Alignement du scan</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>They match, but the plot then lies outside the scan. Check the plot's centre.</source>
      <translation>Elles correspondent, mais la placette se trouve alors hors du scan. Vérifiez son centre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/placing.py" />
      <source>It has no stems of the plot {plot_id}. Check the plot ids, the CRS, and the order of x and y.</source>
      <translation>Le tableau n’a aucune tige de la placette {plot_id}. Vérifiez les identifiants, le SCR et l’ordre de x et y.</translation>
    </message>
    <message>
      <location filename="../core/jobs/alignment/whereabouts.py" />
      <source>{scan} can be aligned to one plot at a time, but {count} come into question. Select one, or use “Map an inventory”.</source>
      <translation>{scan} ne peut être aligné que sur une placette à la fois, mais {count} sont possibles. Sélectionnez-en une ou utilisez « Cartographier un inventaire ».</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Comparing the surveys</source>
      <translation>Comparaison des relevés</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>Writing the report</source>
      <translation>Écriture du rapport</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>The plot is called {old} in the older survey and {new} in the newer.</source>
      <translation>La placette s’appelle {old} dans l’ancien relevé et {new} dans le récent.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{old} and {new} have no plot id in common. Map both surveys with the same plots.</source>
      <translation>{old} et {new} n’ont aucun identifiant de placette en commun. Cartographiez les deux relevés avec les mêmes placettes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has edits that its cover does not show yet. Run “Update map”, and compare again.</source>
      <translation>{path} contient des modifications que son recouvrement ne reflète pas encore. Lancez « Mettre à jour la carte », puis comparez à nouveau.</translation>
    </message>
    <message>
      <location filename="../core/jobs/change.py" />
      <source>{path} has no map of the plot {plot_id}.</source>
      <translation>{path} n’a pas de carte de la placette {plot_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/rereading.py" />
      <source>{path} was made from {scan}, which is no longer there. Give the scan, or its folder.</source>
      <translation>{path} a été créé à partir de {scan}, qui n’est plus là. Indiquez le scan ou son dossier.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Exporting trees</source>
      <translation>Export des arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>Trees left out, as the scan shows nothing of them: {count}.</source>
      <translation>Arbres omis, car le scan n’en montre rien : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>There is no class “{name}”. Choose among: {classes}.</source>
      <translation>Il n’y a pas de classe « {name} ». Choisissez parmi : {classes}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has new edits. Run “Update map” (updatemap) first.</source>
      <translation>{path} contient de nouvelles modifications. Lancez d’abord « Mettre à jour la carte » (updatemap).</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree {tree_id}. Choose numbers from the column tree_id of its stems.</source>
      <translation>{path} n’a pas d’arbre {tree_id}. Choisissez des numéros dans la colonne tree_id de ses tiges.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{path} has no tree of the chosen kind. Widen the choice.</source>
      <translation>{path} n’a aucun arbre du type choisi. Élargissez le choix.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{folder} already holds {name}, which would be lost. Choose an empty folder.</source>
      <translation>{folder} contient déjà {name}, qui serait perdu. Choisissez un dossier vide.</translation>
    </message>
    <message>
      <location filename="../core/jobs/export/run.py" />
      <source>{scan} does not hold the points that {path} was made from. Give all the scans of that run.</source>
      <translation>{scan} ne contient pas les points à partir desquels {path} a été créé. Indiquez tous les scans de ce traitement.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>A cluster needs Dask. Install it with: {command}</source>
      <translation>Un cluster nécessite Dask. Installez-le avec : {command}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>No Dask scheduler answers at {address}. Start one with “dask scheduler”, or check the address.</source>
      <translation>Aucun ordonnanceur Dask ne répond à {address}. Démarrez-en un avec « dask scheduler », ou vérifiez l’adresse.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Waiting for the cluster's workers</source>
      <translation>En attente des workers du cluster</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>Every worker that took this plot died, most likely for lack of memory.</source>
      <translation>Tous les workers qui ont pris cette placette se sont arrêtés, sans doute faute de mémoire.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/cluster.py" />
      <source>The cluster at {address} has stopped, or cannot run RegenScan. Check its log, then start this run again: it resumes.</source>
      <translation>Le cluster à {address} s’est arrêté, ou ne peut pas exécuter RegenScan. Consultez son journal, puis relancez ce traitement : il reprendra où il en était.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/extents.py" />
      <source>No readable scan reaches the plot. Check that its scan is in the folder, and the CRS of both. Scans in local coordinates must be named in a column of the plots: “Scan file field” (--scan-field).</source>
      <translation>Aucun scan lisible n’atteint la placette. Vérifiez que son scan est dans le dossier, ainsi que le SCR des deux. Les scans en coordonnées locales doivent être nommés dans une colonne des placettes : « Champ du fichier de scan » (--scan-field).</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/folder.py" />
      <source>{path} holds no scans. Choose the folder with the files that end in {endings}.</source>
      <translation>{path} ne contient aucun scan. Choisissez le dossier dont les fichiers se terminent par {endings}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/job.py" />
      <source>A worker has RegenScan {theirs}, not {ours}. Install the same version on every machine.</source>
      <translation>Un worker a RegenScan {theirs}, et non {ours}. Installez la même version sur chaque machine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The plot's scan field is empty. Enter the name of its scan.</source>
      <translation>Le champ de scan de la placette est vide. Saisissez le nom de son scan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>“{name}” could be any of {files}. Enter the scan's folder and ending too.</source>
      <translation>« {name} » peut désigner plusieurs fichiers : {files}. Saisissez aussi le dossier et l’extension du scan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/names.py" />
      <source>The folder has no scan “{name}”. Check the plot's scan field.</source>
      <translation>Le dossier ne contient pas de scan « {name} ». Vérifiez le champ de scan de la placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/plot_list.py" />
      <source>Fields can be read only from a file or a layer of plots.</source>
      <translation>Les champs ne peuvent être lus que dans un fichier ou une couche de placettes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>The number of workers must be 1 or more.</source>
      <translation>Le nombre de workers doit être d’au moins 1.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Matching scans to plots</source>
      <translation>Attribution des scans aux placettes</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Mapping {count} plots</source>
      <translation>Cartographie de {count} placettes</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Writing the results</source>
      <translation>Écriture des résultats</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>No plot could be mapped, so {path} is left as it was. The first one failed thus: {reason}</source>
      <translation>Aucune placette n’a pu être cartographiée : {path} reste inchangé. La première a échoué ainsi : {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Its scan is in {own}, but other plots' are in {others}. Give the plots a CRS.</source>
      <translation>Son scan est en {own}, mais ceux d’autres placettes sont en {others}. Attribuez un SCR aux placettes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>A file or folder was left out, so a plot may lack part of its points: {reason}</source>
      <translation>Un fichier ou un dossier a été écarté ; il peut donc manquer des points à une placette : {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Scans that belong to no plot: {count}, such as {name}.</source>
      <translation>Scans n’appartenant à aucune placette : {count}, par exemple {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/run.py" />
      <source>Plots with warnings: {count}. The layer “runs” has them.</source>
      <translation>Placettes avec avertissements : {count}. Ils figurent dans la couche « runs ».</translation>
    </message>
    <message>
      <location filename="../core/jobs/inventory/strangers.py" />
      <source>{scan} and {others} overlap, but show different trees: each seems to be in its own local coordinates. Name each plot's scans in a column of the plots, and choose it as “Scan file field” (--scan-field). Scans of one plot must first be registered to each other.</source>
      <translation>{scan} et {others} se recouvrent, mais montrent des arbres différents : chacun semble avoir ses propres coordonnées locales. Nommez les scans de chaque placette dans une colonne des placettes, et choisissez-la comme « Champ du fichier de scan » (--scan-field). Les scans d’une même placette doivent d’abord être recalés entre eux.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/alignment.py" />
      <source>The scan was turned clockwise about the plot's centre, and shifted, to lie on the stems of {table}.</source>
      <translation>Le scan a été tourné dans le sens horaire autour du centre de la placette, puis décalé, pour se poser sur les tiges de {table}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Whole plot</source>
      <translation>Placette entière</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of cover</source>
      <translation>Changement du recouvrement</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Fates of trees</source>
      <translation>Devenir des arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change of counts</source>
      <translation>Changement des effectifs</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>{size_class}, change (stems per ha)</source>
      <translation>{size_class}, changement (tiges par ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>All plots</source>
      <translation>Toutes les placettes</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Means of the plots' own changes, so that the standard error is that of paired plots.</source>
      <translation>Moyennes des changements de chaque placette ; l’erreur type est donc celle de placettes appariées.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Mean change</source>
      <translation>Changement moyen</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>A tree in one survey only, where the other scan did not see, or saw something that may be this tree. It counts as neither new nor lost.</source>
      <translation>Un arbre d’un seul relevé, là où l’autre scan n’a pas vu, ou a vu quelque chose qui peut être cet arbre. Il n’est compté ni comme nouveau ni comme disparu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Compared (%)</source>
      <translation>Comparé (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Change, with its range</source>
      <translation>Changement, avec sa fourchette</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Now in another class</source>
      <translation>Passés dans une autre classe</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>Height growth (m)</source>
      <translation>Croissance en hauteur (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>DBH growth (cm)</source>
      <translation>Croissance du DHP (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/change.py" />
      <source>By the class when first seen. Growth is the survivors' median.</source>
      <translation>Selon la classe à la première observation. La croissance est la médiane des survivants.</translation>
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
      <translation>Les changements, le nord en haut. Les plus grands symboles sont des arbres d’une classe supérieure.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Plants corrected by the user: {corrected}. Confirmed as they were: {confirmed}.</source>
      <translation>Plantes corrigées par l’utilisateur : {corrected}. Confirmées telles quelles : {confirmed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/corrections.py" />
      <source>Corrections</source>
      <translation>Corrections</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Counts by the protocol</source>
      <translation>Comptages selon le protocole</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The first two figures are by the protocol, the other two of the whole plot.</source>
      <translation>Les deux premiers chiffres suivent le protocole, les deux autres portent sur toute la placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Stocking</source>
      <translation>Densité de régénération</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Species</source>
      <translation>Essence</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Crowns overlap, so the species' covers can add up to more than the plot's.</source>
      <translation>Les houppiers se chevauchent : la somme des essences peut donc dépasser le recouvrement de la placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>below the vegetation floor</source>
      <translation>sous la limite basse de la végétation</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>seedlings not sought</source>
      <translation>semis non recherchés</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>hidden</source>
      <translation>masqué</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>outside the scan</source>
      <translation>hors du scan</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Unknown</source>
      <translation>Inconnue</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Tallied</source>
      <translation>Recensé</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>A tree is tallied if it stands in a subplot in which the protocol counts its size class.</source>
      <translation>Un arbre est recensé s’il se trouve dans une sous-placette où le protocole compte sa classe de taille.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>The scan missed some of the class's heights or of its subplots, so the count is too low.</source>
      <translation>Le scan a manqué une partie des hauteurs ou des sous-placettes de la classe : le comptage est donc trop bas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Well spaced</source>
      <translation>Bien espacé</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Young trees of the minimum height, no two of them closer than the minimum distance.</source>
      <translation>Jeunes arbres de la hauteur minimale, tous séparés d’au moins la distance minimale.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Gaps</source>
      <translation>Vides</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/counts.py" />
      <source>Scanned ground with no young or mature tree within the minimum distance: there is room to plant.</source>
      <translation>Sol scanné sans arbre jeune ni adulte à moins de la distance minimale : il y a de la place pour planter.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Clockwise from north, as seen from the plot's centre. A DBH in brackets is a guess from the height.</source>
      <translation>Dans le sens horaire à partir du nord, vu du centre de la placette. Un DHP entre parenthèses est estimé par la hauteur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/chapters/trees.py" />
      <source>Tree list</source>
      <translation>Liste des arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Errors are predicted minus reference. The scan adds knowledge only if it beats the constant guess.</source>
      <translation>Les erreurs sont l’estimation moins la référence. Le scan n’apporte quelque chose que s’il fait mieux que l’estimation constante.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Rows are predicted classes, columns are reference classes.</source>
      <translation>Les lignes sont les classes estimées, les colonnes les classes de référence.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Comparison with field records</source>
      <translation>Comparaison avec les relevés de terrain</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Reference class</source>
      <translation>Classe de référence</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Predicted class</source>
      <translation>Classe estimée</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/comparison.py" />
      <source>Quadrants by predicted and reference class. Above the line, the scan gives more cover.</source>
      <translation>Quadrants par classe estimée et classe de référence. Au-dessus de la ligne, le scan donne un recouvrement plus élevé.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The subplots and the trees that are tallied, with north up.</source>
      <translation>Les sous-placettes et les arbres recensés, nord en haut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>The well-spaced young trees and the gaps, with north up.</source>
      <translation>Les jeunes arbres bien espacés et les vides, nord en haut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/count_maps.py" />
      <source>Other trees</source>
      <translation>Autres arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high</source>
      <translation>Min.–max.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Low–high is no confidence interval. A dash means that the scan did not reach.</source>
      <translation>Min.–max. n’est pas un intervalle de confiance. Un tiret signifie que le scan n’a pas atteint la zone.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/cover.py" />
      <source>Scanned (%)</source>
      <translation>Scanné (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>DBH (cm)</source>
      <translation>DHP (cm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Height (m)</source>
      <translation>Hauteur (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees that stand in the plot. Those below breast height have no DBH.</source>
      <translation>Arbres situés dans la placette. Ceux qui n’atteignent pas la hauteur de poitrine n’ont pas de DHP.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/distributions.py" />
      <source>Trees</source>
      <translation>Arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Overview</source>
      <translation>Vue d’ensemble</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Plots mapped: {mapped}. Failed: {failed}.</source>
      <translation>Placettes cartographiées : {mapped}. En échec : {failed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Cover</source>
      <translation>Recouvrement</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>Means over plots, each plot counting once.</source>
      <translation>Moyennes sur les placettes, chacune comptant une fois.</translation>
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
      <translation>Recouvrement par placette. Une croix marque une placette que le scan n’a pas atteinte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/inventory.py" />
      <source>How cover varies between plots.</source>
      <translation>Variation du recouvrement entre les placettes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>No regeneration patch was found.</source>
      <translation>Aucun bouquet de régénération n’a été trouvé.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/juveniles.py" />
      <source>A dash means that the stems could not be counted.</source>
      <translation>Un tiret signifie que les tiges n’ont pas pu être comptées.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} has no tree labels. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>{path} n’a pas d’étiquettes d’arbres. Indiquez le nuage segmenté du même traitement, ou aucun nuage.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/labelled_cloud.py" />
      <source>{path} cannot be read as a point cloud. Give the segmented cloud of the same run, or no cloud.</source>
      <translation>Impossible de lire {path} comme nuage de points. Indiquez le nuage segmenté du même traitement, ou aucun nuage.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>en</source>
      <translation>fr</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/markup.py" />
      <source>Show all {count} lines</source>
      <translation>Afficher les {count} lignes</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>{path} holds no results to report. Give the GeoPackage that “Map regeneration” wrote.</source>
      <translation>{path} ne contient aucun résultat à présenter. Indiquez le GeoPackage écrit par « Cartographier la régénération ».</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/page.py" />
      <source>Regeneration report</source>
      <translation>Rapport sur la régénération</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where}, in the scan's own coordinates. The map has no CRS.</source>
      <translation>Centre : {where}, dans les coordonnées propres du scan. La carte n’a pas de SCR.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Centre: {where} in {crs}.</source>
      <translation>Centre : {where} en {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/place.py" />
      <source>Latitude {latitude:.5f}°, longitude {longitude:.5f}°.</source>
      <translation>Latitude {latitude:.5f}°, longitude {longitude:.5f}°.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Mature crown</source>
      <translation>Houppier d’arbre adulte</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>The plot from above, with north up.</source>
      <translation>La placette vue de dessus, le nord en haut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Undecided</source>
      <translation>Indécis</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Stem, sized by DBH</source>
      <translation>Tige, taille selon le DHP</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Juvenile stem</source>
      <translation>Jeune tige</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_map.py" />
      <source>Regeneration patches and their stems, with north up.</source>
      <translation>Les bouquets de régénération et leurs tiges, le nord en haut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/plot_section.py" />
      <source>Plot {plot}</source>
      <translation>Placette {plot}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Protocol: {name}.</source>
      <translation>Protocole : {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>It follows published descriptions, and is not endorsed by the inventory.</source>
      <translation>Il suit des descriptions publiées et n’est pas approuvé par l’inventaire.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/protocol.py" />
      <source>Assumed: {notes}</source>
      <translation>Supposé : {notes}</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Setting</source>
      <translation>Paramètre</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Settings at their default</source>
      <translation>Paramètres à leur valeur par défaut</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/record.py" />
      <source>Inputs</source>
      <translation>Entrées</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Across the plot (m)</source>
      <translation>En travers de la placette (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Above the plot's middle (m)</source>
      <translation>Au-dessus du centre (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>Ground and other</source>
      <translation>Sol et autres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The scan from the side, looking towards {bearing}°. Regeneration is drawn in front.</source>
      <translation>Le scan vu de profil, en regardant vers {bearing}°. La régénération est dessinée au premier plan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>A sketch from the south, on level ground. Heights and crown widths are measured; crown shapes are not.</source>
      <translation>Un croquis vu du sud, sur sol plat. Les hauteurs et les largeurs de houppier sont mesurées, mais pas les formes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/side_view.py" />
      <source>The trees in {path} are not those of plot {plot}. Give the cloud of the same run, or no cloud.</source>
      <translation>Les arbres de {path} ne sont pas ceux de la placette {plot}. Indiquez le nuage du même traitement, ou aucun nuage.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/summary.py" />
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Terms</source>
      <translation>Définitions</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>the limit in the settings</source>
      <translation>la limite des paramètres</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A tree whose DBH is at least {dbh}.</source>
      <translation>Un arbre dont le DHP atteint au moins {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree that is taller than {height}, with a DBH under {dbh}.</source>
      <translation>Un jeune arbre dont la hauteur dépasse {height} et dont le DHP n’atteint pas {dbh}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>A young tree whose height is between {floor} and {height}.</source>
      <translation>Un jeune arbre dont la hauteur est comprise entre {floor} et {height}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the horizontal area that lies under such plants, seen from above. Where plants of two kinds overlap, the area counts for both.</source>
      <translation>La part de la surface horizontale située sous ces plantes, vue d’en haut. Là où des plantes de deux catégories se superposent, la surface compte pour les deux.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The range that the scan leaves open for the cover. It is no confidence interval.</source>
      <translation>La fourchette que le scan laisse ouverte pour le recouvrement. Ce n’est pas un intervalle de confiance.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The scan does not settle the plant's form or class. It counts as it is mapped.</source>
      <translation>Le scan ne tranche pas la forme ou la classe de la plante. Elle compte telle qu’elle est cartographiée.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The share of the understory that the scan reached. Where it is low, cover may be too.</source>
      <translation>La part du sous-bois que le scan a atteinte. Si elle est faible, le recouvrement peut être sous-estimé.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The stem's diameter at breast height, {breast_height}. Where the scan shows too little bark, it is guessed from the tree's height.</source>
      <translation>Le diamètre de la tige à hauteur de poitrine, {breast_height}. Si le scan montre trop peu d’écorce, il est estimé par la hauteur de l’arbre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Basal area (m²/ha)</source>
      <translation>Surface terrière (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The sum of the stems' cross-sections at breast height, guessed ones included.</source>
      <translation>La somme des sections des tiges à hauteur de poitrine, y compris celles qui sont estimées.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>Shrubs, herbs, dead wood, rock and artefacts that are taller than {floor}.</source>
      <translation>Arbustes, herbacées, bois mort, rochers et objets artificiels dont la hauteur dépasse {floor}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report/terms.py" />
      <source>The cover of plants of which the scan cannot tell whether they are young trees.</source>
      <translation>Le recouvrement des plantes dont le scan ne permet pas de dire si ce sont de jeunes arbres.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>The map has no tree or other thing with the number {tree_id}.</source>
      <translation>La carte n’a ni arbre ni autre objet portant le numéro {tree_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/draft.py" />
      <source>A stem was placed outside the scanned area. Move it into its plot, or delete it.</source>
      <translation>Une tige a été placée hors de la zone scannée. Déplacez-la dans sa placette, ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Corrected plots: {plots}. Things that you checked: {checked}. The default gives {wrong_by_default} of them a wrong form, and the learnt forms {wrong_by_learnt}, each time learnt without the plot or quadrant in question. They would also change {unchecked_changed} of the {unchecked} that you did not check.</source>
      <translation>Placettes corrigées : {plots}. Objets que vous avez vérifiés : {checked}. Le tri par défaut donne une forme erronée à {wrong_by_default} d’entre eux, et les formes apprises à {wrong_by_learnt}, chaque fois apprises sans la placette ou le quadrant en question. Elles changeraient aussi {unchecked_changed} des {unchecked} objets non vérifiés.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms cannot go to the GeoPackage {path}. Name a .json file.</source>
      <translation>Les formes apprises ne peuvent pas aller dans le GeoPackage {path}. Indiquez un fichier .json.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Reading the corrected maps</source>
      <translation>Lecture des cartes corrigées</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>{path} has no corrected or confirmed forms, and was left out.</source>
      <translation>{path} n’a aucune forme corrigée ou confirmée, et a été écarté.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>None of the maps has a corrected or confirmed form. Review a plot first.</source>
      <translation>Aucune des cartes n’a de forme corrigée ou confirmée. Vérifiez d’abord une placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>Learning</source>
      <translation>Apprentissage</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/learning.py" />
      <source>The learnt forms do no better than the default on things that they were not learnt from, so {path} changes nothing. Correct more plots, or do without it.</source>
      <translation>Les formes apprises ne font pas mieux que le tri par défaut sur les objets qui n’ont pas servi à l’apprentissage ; {path} ne change donc rien. Corrigez d’autres placettes, ou passez-vous-en.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} is no regeneration map. Choose a GeoPackage from a mapping run.</source>
      <translation>{path} n’est pas une carte de la régénération. Choisissez un GeoPackage issu d’une cartographie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} does not hold the points of its trees: it is from an older RegenScan, or a copy of the layers alone. Map the plot again or, if you have its segmented cloud, run “Re-run from edited stems”.</source>
      <translation>{path} ne contient pas les points de ses arbres : il vient d’un RegenScan plus ancien, ou n’est qu’une copie des couches. Cartographiez à nouveau la placette ou, si vous avez son nuage segmenté, lancez « Relancer à partir des tiges modifiées ».</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has lost its layer “{name}”. Map the plot again.</source>
      <translation>{path} a perdu sa couche « {name} ». Cartographiez à nouveau la placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>{path} has no map of the plot “{plot_id}”. Its plots are: {plots}.</source>
      <translation>{path} n’a pas de carte de la placette « {plot_id} ». Ses placettes sont : {plots}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/opening.py" />
      <source>The points that {path} keeps of its trees are damaged. Map the plot again.</source>
      <translation>Les points que {path} conserve de ses arbres sont endommagés. Cartographiez à nouveau la placette.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}</source>
      <translation>Arbre {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Shrub {tree_id}</source>
      <translation>Arbuste {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Herb {tree_id}</source>
      <translation>Herbacée {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Dead wood {tree_id}</source>
      <translation>Bois mort {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Rock {tree_id}</source>
      <translation>Rocher {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Artefact {tree_id}</source>
      <translation>Objet artificiel {tree_id}</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, mature</source>
      <translation>Arbre {tree_id}, adulte</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, established</source>
      <translation>Arbre {tree_id}, régénération acquise</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Tree {tree_id}, unestablished</source>
      <translation>Arbre {tree_id}, régénération non acquise</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan shows no plant here.</source>
      <translation>Le scan ne montre aucune plante ici.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>You have checked this one.</source>
      <translation>Vous avez vérifié cet objet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be no tree.</source>
      <translation>Ce n’est peut-être pas un arbre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>It may be a young tree.</source>
      <translation>C’est peut-être un jeune arbre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its stem is hard to measure, and its class rests on the DBH.</source>
      <translation>Sa tige est difficile à mesurer, et sa classe dépend du DHP.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its DBH is close to the limit of mature trees.</source>
      <translation>Son DHP est proche de la limite des arbres adultes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Its height is close to the limit of established regeneration.</source>
      <translation>Sa hauteur est proche de la limite de la régénération acquise.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves it in doubt.</source>
      <translation>Le scan laisse un doute.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>Much cover rests on it.</source>
      <translation>Une bonne part du recouvrement en dépend.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/questions.py" />
      <source>The scan leaves little doubt.</source>
      <translation>Le scan laisse peu de doute.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/saving.py" />
      <source>These stand outside the plot, so they count only with what reaches over it and have no row: {ids}.</source>
      <translation>Ceux-ci sont hors de la placette ; ils ne comptent que pour ce qui la surplombe et n’ont pas de ligne : {ids}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>Choose a neighbour to merge number {tree_id} into.</source>
      <translation>Choisissez un voisin avec lequel fusionner le numéro {tree_id}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/session.py" />
      <source>{path} was mapped again or has got new trees since the review began. Open it anew.</source>
      <translation>{path} a été cartographié à nouveau ou a reçu de nouveaux arbres depuis le début de la vérification. Rouvrez-le.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>These columns are computed, so your changes in them do not count: {columns}.</source>
      <translation>Ces colonnes sont calculées, vos modifications n’y comptent donc pas : {columns}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “others” was drawn or split by hand, and has no points in the scan. Move it to a layer of your own, or delete it.</source>
      <translation>L’entité {fid} de la couche « others » a été dessinée ou découpée à la main, et n’a pas de points dans le scan. Déplacez-la dans une couche à vous, ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/table_edits.py" />
      <source>The feature {fid} in the layer “stems” has no position. Give it one, or delete it.</source>
      <translation>L’entité {fid} de la couche « stems » n’a pas de position. Donnez-lui-en une, ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/update.py" />
      <source>Updating the map</source>
      <translation>Mise à jour de la carte</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the south</source>
      <translation>Vue du sud</translation>
    </message>
    <message>
      <location filename="../core/jobs/review/views.py" />
      <source>From the east</source>
      <translation>Vue de l’est</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>No stem of {table} stands near a mapped tree. Check the plot ids, the CRS, the azimuth unit and the matching distance.</source>
      <translation>Aucune tige de {table} n’est proche d’un arbre cartographié. Vérifiez les identifiants des placettes, le SCR, l’unité de l’azimut et la distance d’appariement.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Field stems that have no mapped tree of about their size within the matching distance: {count}.</source>
      <translation>Tiges de terrain sans arbre cartographié de taille voisine dans la distance d’appariement : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>Trees that have another species in the map, which they keep: {count}.</source>
      <translation>Arbres qui ont une autre essence dans la carte, et la conservent : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/species.py" />
      <source>{table} names no species. Give it a column called species.</source>
      <translation>{table} n’indique aucune essence. Ajoutez-y une colonne nommée species.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>The list of plots is empty. Give at least one plot, or none to map the whole scan.</source>
      <translation>La liste des placettes est vide. Indiquez-en au moins une, ou omettez la liste pour cartographier tout le scan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/chain.py" />
      <source>No plot was given, so the plot is the scan's whole extent of {area} m². And the scan has no CRS, so the map is in the scan's own coordinates and lines up with no other layer. Set “Scan CRS” if it has one.</source>
      <translation>Aucune placette n’a été donnée ; la placette est donc toute l’étendue du scan, soit {area} m². De plus, le scan n’a pas de SCR : la carte est dans ses propres coordonnées et ne se superpose à aucune autre couche. Renseignez « SCR du scan » s’il en a un.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the scan</source>
      <translation>Lecture du scan</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Reading the cloud</source>
      <translation>Lecture du nuage</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Finding the ground and thinning</source>
      <translation>Détection du sol et sous-échantillonnage</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Detecting stems</source>
      <translation>Détection des tiges</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Measuring diameters</source>
      <translation>Mesure des diamètres</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Separating trees</source>
      <translation>Séparation des arbres</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Mapping cover</source>
      <translation>Cartographie du recouvrement</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/clock.py" />
      <source>Counting juvenile stems</source>
      <translation>Comptage des jeunes tiges</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/copying.py" />
      <source>{path} exists already. Choose a new name.</source>
      <translation>{path} existe déjà. Choisissez un nouveau nom.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>No stem stands outside the plot, so crowns that reach in may be given to the wrong tree. Use the cloud from “2. Detect stems” (detectstems), which adds the buffer's stems.</source>
      <translation>Aucune tige ne se trouve hors de la placette : les houppiers qui y débordent peuvent être attribués au mauvais arbre. Utilisez le nuage issu de « 2. Détecter les tiges » (detectstems), qui ajoute les tiges de la zone tampon.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/edits.py" />
      <source>The stems and the cloud come from different runs, so their numbers mean different trees. Choose the cloud that was written together with these stems, or edit the map and run “Update map” (updatemap).</source>
      <translation>Les tiges et le nuage viennent de traitements différents ; leurs numéros désignent donc des arbres différents. Choisissez le nuage écrit avec ces tiges, ou modifiez la carte et lancez « Mettre à jour la carte » (updatemap).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/outputs.py" />
      <source>The map is complete, but {path} was not written, and any file of that name is older. {reason}</source>
      <translation>La carte est complète, mais {path} n’a pas été écrit ; un fichier de ce nom est plus ancien. {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>{path} was made with “{label}” ({name}) = {earlier}, but this stage was given {now}. Use the same value, or start again from “1. Prepare cloud” (preparecloud).</source>
      <translation>{path} a été créé avec « {label} » ({name}) = {earlier}, mais cette étape a reçu {now}. Utilisez la même valeur, ou recommencez à partir de « 1. Préparer le nuage » (preparecloud).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stage_settings.py" />
      <source>“{label}” ({name}) = {now} has no effect at this stage: {path} was made with {earlier}.</source>
      <translation>« {label} » ({name}) = {now} est sans effet à cette étape : {path} a été créé avec {earlier}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>{path} has no trees yet. Run “4. Segment trees” (segmenttrees) first, and use its output.</source>
      <translation>{path} n’a pas encore d’arbres. Lancez d’abord « 4. Segmenter les arbres » (segmenttrees), et utilisez sa sortie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Stems were added, moved or deleted since the trees in {path} were separated. Run “4. Segment trees” (segmenttrees) again with these stems, and use its output.</source>
      <translation>Des tiges ont été ajoutées, déplacées ou supprimées depuis la séparation des arbres de {path}. Relancez « 4. Segmenter les arbres » (segmenttrees) avec ces tiges, et utilisez sa sortie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>None of the plots lies in {path}. Check their CRS, or run “1. Prepare cloud” (preparecloud) with these plots.</source>
      <translation>Aucune des placettes ne se trouve dans {path}. Vérifiez leur SCR, ou lancez « 1. Préparer le nuage » (preparecloud) avec ces placettes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stages.py" />
      <source>Plots left out, as they lie outside the cloud: {count}.</source>
      <translation>Placettes écartées, car situées hors du nuage : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>None of the stems lies in the cloud. Check their CRS. A field table goes through “importstems”.</source>
      <translation>Aucune des tiges ne se trouve dans le nuage. Vérifiez leur SCR. Une table de terrain doit passer par « Importer un relevé de tiges » (importstems).</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>These stems lack the column mapped_as, as those of older maps do. So class and height_m are taken from the scan, and any edits of them do not count. Make those edits in the new map.</source>
      <translation>Ces tiges n’ont pas la colonne mapped_as, comme celles des cartes plus anciennes. Ainsi class et height_m viennent du scan, et leurs modifications ne comptent pas. Faites ces modifications dans la nouvelle carte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems left out, as they lie outside the cloud or have no position: {count}.</source>
      <translation>Tiges écartées, car situées hors du nuage ou sans position : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems have no column dbh_cm, so every diameter comes from the scan.</source>
      <translation>Les tiges n’ont pas de colonne dbh_cm : tous les diamètres proviennent du scan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>Stems renumbered, as their tree_id is not a whole number from 1 to {largest}: {count}.</source>
      <translation>Tiges renumérotées, car leur tree_id n’est pas un entier de 1 à {largest} : {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/stems_layer.py" />
      <source>The stems must be single points, but the layer holds a {kind}. Choose the stems layer.</source>
      <translation>Les tiges doivent être des points simples, mais la couche contient le type {kind}. Choisissez la couche des tiges.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the DBH “{value}”. Give centimetres from 0 to {largest}, or no value.</source>
      <translation>La tige {tree_id} a le DHP « {value} ». Indiquez des centimètres de 0 à {largest}, ou aucune valeur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>The stem {tree_id} has the height “{value}”. Give metres from 0 to {largest}, or no value.</source>
      <translation>La tige {tree_id} a la hauteur « {value} ». Indiquez des mètres de 0 à {largest}, ou aucune valeur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/workflow/typed.py" />
      <source>Number {tree_id} has “{value}” in the column {column}. Give one of these: {choices}.</source>
      <translation>Le numéro {tree_id} a « {value} » dans la colonne {column}. Indiquez l’une de ces valeurs : {choices}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>This entry is needed. Add it.</source>
      <translation>Cette entrée est nécessaire. Ajoutez-la.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write yes or no.</source>
      <translation>Écrivez yes ou no.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{other}” says this already. Keep one of the two.</source>
      <translation>« {other} » l’indique déjà. Gardez l’un des deux.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>Write a number, with a point for decimals, and one of these units: {units}.</source>
      <translation>Écrivez un nombre, avec un point décimal, et l’une de ces unités : {units}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Did you mean “{near}”?</source>
      <translation>« {word} » est inconnu. Vouliez-vous dire « {near} » ?</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/entries.py" />
      <source>“{word}” is not known. Choose one of: {known}.</source>
      <translation>« {word} » est inconnu. Choisissez parmi : {known}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Protocol</source>
      <translation>Protocole</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>The protocol “{name}” is no preset, and no file that can be read. The presets are: {presets}.</source>
      <translation>Le protocole « {name} » n’est ni un préréglage ni un fichier lisible. Les préréglages sont : {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path} is not a protocol. Start from a copy of a preset.</source>
      <translation>{path} n’est pas un protocole. Partez de la copie d’un préréglage.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>It is there twice. Keep one.</source>
      <translation>Cela figure deux fois. N’en gardez qu’un.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>Write a [section], an entry = value below one, or a # comment.</source>
      <translation>Écrivez une [section], une entrée = valeur sous celle-ci, ou un # commentaire.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/files.py" />
      <source>{path}, line {number}, “{line}”: {problem}</source>
      <translation>{path}, ligne {number}, « {line} » : {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path} has no section [{section}]. Start from a copy of a preset.</source>
      <translation>{path} n’a pas de section [{section}]. Partez de la copie d’un préréglage.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Write [protocol] once, and give each subplot and class a name of its own, without commas.</source>
      <translation>Écrivez [protocol] une seule fois, et donnez à chaque sous-placette et classe son propre nom, sans virgule.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>This does not suit the shape “{shape}”. Change one.</source>
      <translation>Cela ne convient pas à la forme « {shape} ». Modifiez l’un des deux.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Name a subplot that stands above this one in the file.</source>
      <translation>Indiquez une sous-placette qui précède celle-ci dans le fichier.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Give rising whole numbers, such as 1, 5, 16.</source>
      <translation>Donnez des nombres entiers croissants, par exemple 1, 5, 16.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>The upper limit must lie above the lower one.</source>
      <translation>La limite supérieure doit dépasser la limite inférieure.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>Trees below breast height have no DBH. Change a limit.</source>
      <translation>Les arbres sous la hauteur de poitrine n’ont pas de DHP. Modifiez une limite.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>It cuts the class “{name}”. Give a class limit.</source>
      <translation>Cela coupe la classe « {name} ». Donnez une limite de classe.</translation>
    </message>
    <message>
      <location filename="../core/model/protocol/sections.py" />
      <source>{path}: a tree could be in both [class {first}] and [class {second}]. Change their limits.</source>
      <translation>{path} : un arbre pourrait appartenir à la fois à [class {first}] et à [class {second}]. Modifiez leurs limites.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no preset “{preset}”. Choose one of: {presets}.</source>
      <translation>Le préréglage « {preset} » n’existe pas. Choisissez parmi : {presets}.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/__init__.py" />
      <source>There is no setting “{name}”. The reference page lists them all.</source>
      <translation>Le paramètre « {name} » n’existe pas. La page de référence les énumère tous.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/cover.py" />
      <source>The class breaks “{breaks}” cannot be used. Give rising whole numbers from 1 to 100, such as 1, 10, 25, 50.</source>
      <translation>Les limites de classes « {breaks} » sont inutilisables. Indiquez des entiers croissants de 1 à 100, par exemple 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>a whole number from {low} to {high}</source>
      <translation>un nombre entier de {low} à {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>from {low} to {high}</source>
      <translation>une valeur de {low} à {high}</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>text</source>
      <translation>du texte</translation>
    </message>
    <message>
      <location filename="../core/model/settings/definition.py" />
      <source>The setting “{label}” ({name}) is {value}. It must be {wanted}.</source>
      <translation>Le paramètre « {label} » ({name}) vaut {value}. Il faut {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Its unit is not known. Call the column {name}, in a format other than shapefile.</source>
      <translation>Son unité est inconnue. Nommez la colonne {name}, dans un format autre que shapefile.</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>Plot “{plot}”, column “{column}” holds “{value}”. {problem}</source>
      <translation>Placette « {plot} », colonne « {column} » contient « {value} ». {problem}</translation>
    </message>
    <message>
      <location filename="../core/model/subplots.py" />
      <source>The protocol needs a value in the column “{column}” of the plots, but plot “{plot}” has none.</source>
      <translation>Le protocole exige une valeur dans la colonne « {column} » des placettes, mais la placette « {plot} » n’en a pas.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} lies on its side or upside down: its trees grow along the axis {axis}, not {given}. Set “Up axis” to {axis}.</source>
      <translation>{scan} est couché ou à l’envers : ses arbres poussent le long de l’axe {axis}, et non {given}. Réglez « Axe vers le haut » sur {axis}.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/axes.py" />
      <source>{scan} may be upside down, as its stems are above its crowns. Check “Up axis”.</source>
      <translation>{scan} est peut-être à l’envers, car ses tiges sont au-dessus des houppiers. Vérifiez « Axe vers le haut ».</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The ground in {scan} appears twice, {offset} m apart in height, so the scans in it are not registered. Heights and cover will be wrong. Register the scans again.</source>
      <translation>Le sol apparaît deux fois dans {scan}, avec un écart de {offset} m en hauteur : les scans qu’il contient ne sont pas recalés. Les hauteurs et le recouvrement seront faux. Recalez les scans.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/doubling.py" />
      <source>The stems in {scan} appear twice, {offset} m apart, so the scans in it are not registered. Stem counts, DBH and cover will be wrong. Register the scans again.</source>
      <translation>Les tiges apparaissent deux fois dans {scan}, avec un écart de {offset} m : les scans qu’il contient ne sont pas recalés. Les nombres de tiges, le DHP et le recouvrement seront faux. Recalez les scans.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{scan} and {others} are not registered to each other: they are {misfit}. Stems appear twice, and counts, heights and cover will be wrong. Register the scans again, or map them one by one.</source>
      <translation>{scan} et {others} ne sont pas recalés entre eux : ils sont {misfit}. Les tiges apparaissent deux fois, et les comptages, les hauteurs et le recouvrement seront faux. Recalez les scans, ou cartographiez-les un par un.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>turned by about {angle}°</source>
      <translation>tournés d’environ {angle}°</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart sideways</source>
      <translation>décalés de {offset} m latéralement</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/registration.py" />
      <source>{offset} m apart in height</source>
      <translation>décalés de {offset} m en hauteur</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The coordinates in {scan} are rounded to steps of {step} cm. Every DBH is doubtful, and with it the basal area and which trees count as regeneration. Export the scan again with millimetres.</source>
      <translation>Les coordonnées de {scan} sont arrondies par pas de {step} cm. Chaque DHP est douteux, et avec lui la surface terrière et le classement des arbres en régénération. Exportez de nouveau le scan au millimètre.</translation>
    </message>
    <message>
      <location filename="../core/stages/checks/spacing.py" />
      <source>The points of {scan} lie about {spacing} cm apart. Small trees will be missed and cover will be too low; use the unthinned scan if you have it.</source>
      <translation>Les points de {scan} sont espacés d’environ {spacing} cm. De petits arbres seront omis et le recouvrement sera sous-estimé ; utilisez si possible le scan non sous-échantillonné.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scan is too coarse.</source>
      <translation>Placette {plot} : les jeunes tiges n’ont pas été comptées sur {area} m², où le scan est trop grossier.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where foliage hides them.</source>
      <translation>Placette {plot} : les jeunes tiges n’ont pas été comptées sur {area} m², où le feuillage les masque.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: no juvenile stems were counted on {area} m², where the scanner saw too little.</source>
      <translation>Placette {plot} : les jeunes tiges n’ont pas été comptées sur {area} m², où le scanner a vu trop peu.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the scan misses part of {quadrants}, so juvenile stems per hectare are left empty.</source>
      <translation>Placette {plot} : le scan ne couvre qu’en partie {quadrants} ; le nombre de jeunes tiges à l’hectare reste donc vide.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the juvenile stems are partly hidden, so their count is likely too low.</source>
      <translation>Placette {plot} : les jeunes tiges sont en partie masquées ; leur nombre est donc probablement sous-estimé.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/cautions.py" />
      <source>Plot {plot}: the published rules find {share} % as many juvenile stems as the default ones. They merge stems that touch and count steep branches.</source>
      <translation>Placette {plot} : les règles publiées trouvent {share} % du nombre de jeunes tiges obtenu avec les règles par défaut. Elles fusionnent les tiges qui se touchent et comptent les branches redressées.</translation>
    </message>
    <message>
      <location filename="../core/stages/juvenile/mapping.py" />
      <source>Plot {plot}: the scan is too coarse, so juvenile stems per hectare are left empty.</source>
      <translation>Placette {plot} : le scan est trop grossier ; le nombre de jeunes tiges à l’hectare reste donc vide.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>The protocol asks for “{label}” ({name}) = {asked}, but the trees were measured with {used}.</source>
      <translation>Le protocole demande « {label} » ({name}) = {asked}, mais les arbres ont été mesurés avec {used}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: trees under {floor} m are not found with this “Vegetation floor”, so these classes are counted in part or not at all: {names}.</source>
      <translation>Placette {plot_id} : les arbres de moins de {floor} m ne sont pas trouvés avec cette « Limite basse de la végétation » ; ces classes sont donc comptées en partie ou pas du tout : {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: these subplots reach beyond the scan, so they are counted in part or not at all: {names}.</source>
      <translation>Placette {plot_id} : ces sous-placettes dépassent le scan ; elles sont donc comptées en partie ou pas du tout : {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Plot {plot_id}: much of these subplots is hidden, so they are counted in part or not at all: {names}.</source>
      <translation>Placette {plot_id} : ces sous-placettes sont largement masquées ; elles sont donc comptées en partie ou pas du tout : {names}.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/counts/cautions.py" />
      <source>Trees as short as the minimum height for stocking, {height} m, are not found with these settings. Stocking is too low, and the gaps are too large.</source>
      <translation>Les arbres de la hauteur minimale pour la densité, {height} m, ne sont pas trouvés avec ces paramètres. La densité est trop basse, et les vides sont trop grands.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Without “Seed clumps” or “Trees without a stem”, next to no seedlings are found, so unestablished cover is far too low. Turn one of them on for that figure.</source>
      <translation>Sans « Compter les touffes comme arbres » ni « Arbres sans tige », presque aucun semis n’est trouvé. Le recouvrement de la régénération non acquise est donc bien trop faible. Activez l’un des deux pour ce chiffre.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan did not reach it, so it and its plot have no figures.</source>
      <translation>Placette {plot_id}, {quadrant} : le scan n’a pas atteint ce quadrant ; ni lui ni sa placette n’ont donc de chiffres.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}, {quadrant}: the scan reached only {share} % of it, so cover may be too low.</source>
      <translation>Placette {plot_id}, {quadrant} : le scan n’en a atteint que {share} % ; le recouvrement peut donc être sous-estimé.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/cover.py" />
      <source>Plot {plot_id}: the scan has no ground points, so how much of the understory it reached is unknown.</source>
      <translation>Placette {plot_id} : le scan n’a pas de points au sol ; on ignore donc quelle part du sous-étage il a atteinte.</translation>
    </message>
    <message>
      <location filename="../core/stages/regeneration/ranges.py" />
      <source>Plot {plot_id}: {share} % of it lies under plants that may or may not be young trees. They widen the range of the cover. Check them with “Review map”.</source>
      <translation>Placette {plot_id} : {share} % de sa surface est sous des plantes qui sont peut-être de jeunes arbres, peut-être pas. Elles élargissent la fourchette du recouvrement. Contrôlez-les avec « Vérifier la carte ».</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} is already normalised, so its z values are taken as heights above the ground.</source>
      <translation>{scan} est déjà normalisé : ses valeurs z sont prises comme hauteurs au-dessus du sol.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>Ground was found under only {share} % of {scan}. Check the heights of the smallest trees.</source>
      <translation>Le sol n’a été trouvé que sous {share} % de {scan}. Vérifiez la hauteur des plus petits arbres.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>{scan} has nearly as much noise under the ground as points on it, so heights may be some decimetres out. Remove the noise in the scanner's software, or use the unthinned scan.</source>
      <translation>{scan} contient presque autant de bruit sous le sol que de points au sol : les hauteurs peuvent être fausses de quelques décimètres. Supprimez le bruit dans le logiciel du scanner, ou utilisez le scan non sous-échantillonné.</translation>
    </message>
    <message>
      <location filename="../core/stages/terrain/ground.py" />
      <source>No ground was found in {scan}, so heights cannot be measured. Export the scan with its ground points or, if it holds heights above the ground, set “Ground” to normalised or heights. If z does not point upwards in it, set “Up axis”.</source>
      <translation>Aucun sol n’a été trouvé dans {scan} : les hauteurs ne peuvent pas être mesurées. Exportez le scan avec ses points au sol ou, s’il contient des hauteurs au-dessus du sol, réglez « Sol » sur normalised ou heights. Si z n’y pointe pas vers le haut, réglez « Axe vers le haut ».</translation>
    </message>
    <message>
      <location filename="../core/stages/voxels/thinning.py" />
      <source>{scan} fills more than {limit} million cells after thinning, too many for one run. Use smaller plots, or map them one by one with “Map an inventory”.</source>
      <translation>{scan} occupe plus de {limit} millions de cellules après sous-échantillonnage, trop pour un seul traitement. Utilisez des placettes plus petites, ou traitez-les une à une avec « Cartographier un inventaire ».</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Review map</source>
      <translation>Vérifier la carte</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Help</source>
      <translation>Aide</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Switch on the plugin “Processing” in the plugin manager.</source>
      <translation>Activez l’extension « Processing » dans le gestionnaire d’extensions.</translation>
    </message>
    <message>
      <location filename="../provider/desktop.py" />
      <source>Packages are missing: {names}</source>
      <translation>Des paquets manquent : {names}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{left} to go</source>
      <translation>encore {left}</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>At stake: {cover:.1f} % of {quadrant}.</source>
      <translation>En jeu : {cover:.1f} % de {quadrant}.</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>{height:.2f} m tall</source>
      <translation>{height:.2f} m de haut</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH guessed at {dbh:.0f} cm</source>
      <translation>DHP estimé à {dbh:.0f} cm</translation>
    </message>
    <message>
      <location filename="../provider/review/card.py" />
      <source>DBH {dbh:.1f} cm</source>
      <translation>DHP {dbh:.1f} cm</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Set its form</source>
      <translation>Attribuer cette forme</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Make it a tree of this class</source>
      <translation>En faire un arbre de cette classe</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>It is part of the neighbour that is drawn in purple</source>
      <translation>Cela fait partie du voisin dessiné en violet</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The plant before</source>
      <translation>La plante précédente</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Confirm</source>
      <translation>Confirmer</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>The map is right</source>
      <translation>La carte est juste</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Skip</source>
      <translation>Passer</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Leave it open</source>
      <translation>Laisser en suspens</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Type a DBH from the field</source>
      <translation>Saisir un DHP de terrain</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Merge</source>
      <translation>Fusionner</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Neighbour</source>
      <translation>Voisin</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Choose another neighbour</source>
      <translation>Choisir un autre voisin</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add tree</source>
      <translation>Nouvel arbre</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Add a tree that was missed</source>
      <translation>Ajouter un arbre manqué</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>There is nothing here</source>
      <translation>Il n’y a rien ici</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../provider/review/commands.py" />
      <source>Take back the last answer</source>
      <translation>Annuler la dernière réponse</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Review</source>
      <translation>Vérification</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Open a regeneration map</source>
      <translation>Ouvrir une carte de régénération</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>No map in this project can be reviewed. Run “Map regeneration”, or open one with …</source>
      <translation>Aucune carte de ce projet ne peut être vérifiée. Lancez « Cartographier la régénération », ou ouvrez-en une avec …</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Your last answers could not be saved. Discard them?</source>
      <translation>Vos dernières réponses n’ont pas pu être enregistrées. Les abandonner ?</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Choose a plot.</source>
      <translation>Choisissez une placette.</translation>
    </message>
    <message>
      <location filename="../provider/review/dock.py" />
      <source>Save as</source>
      <translation>Enregistrer sous</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>DBH in cm, then Enter</source>
      <translation>DHP en cm, puis Entrée</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Answer with a key or a button. Click any plant to see it.</source>
      <translation>Répondez par une touche ou un bouton. Cliquez sur une plante pour la voir.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>{plant}: taken off the map.</source>
      <translation>{plant} : retiré de la carte.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Type a number, such as 12.5, or press Esc.</source>
      <translation>Saisissez un nombre, tel que 12.5, ou appuyez sur Échap.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Click the missed tree on the map.</source>
      <translation>Cliquez sur l’arbre manqué dans la carte.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Nothing is mapped there. Press + to add a tree.</source>
      <translation>Rien n’est cartographié là. Appuyez sur + pour ajouter un arbre.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>The last answer is taken back.</source>
      <translation>La dernière réponse est annulée.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>That was the last one</source>
      <translation>C’était la dernière</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for those that you skipped.</source>
      <translation>Appuyez sur → pour celles que vous avez passées.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>No question is left. Look over the map: click any plant to see it, or add a tree that is missing.</source>
      <translation>Il ne reste aucune question. Parcourez la carte : cliquez sur une plante pour la voir, ou ajoutez un arbre manquant.</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>This plot is checked</source>
      <translation>Cette placette est vérifiée</translation>
    </message>
    <message>
      <location filename="../provider/review/panel.py" />
      <source>Press → for the next plot.</source>
      <translation>Appuyez sur → pour la placette suivante.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Section at {height:g} m</source>
      <translation>Coupe à {height:g} m</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>It has no points here.</source>
      <translation>Aucun point ici.</translation>
    </message>
    <message>
      <location filename="../provider/review/pictures.py" />
      <source>Stem curve</source>
      <translation>Profil de tige</translation>
    </message>
    <message>
      <location filename="../provider/review/temporary.py" />
      <source>QGIS deletes this map on closing.</source>
      <translation>QGIS supprime cette carte à la fermeture.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The side of a square plot or the diameter of a circular one. Polygons keep their own size.</source>
      <translation>Le côté d’une placette carrée ou le diamètre d’une placette circulaire. Les polygones gardent leur taille.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot shape</source>
      <translation>Forme de la placette</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The shape drawn around a centre point.</source>
      <translation>La forme tracée autour d’un centre.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Plot rotation</source>
      <translation>Rotation de la placette</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Turns the plot and its quadrants clockwise from grid north.</source>
      <translation>Fait pivoter la placette et ses quadrants dans le sens horaire depuis le nord du quadrillage.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>First quadrant</source>
      <translation>Premier quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The quadrant that is called Q1.</source>
      <translation>Le quadrant nommé Q1. SW est le sud-ouest, NW le nord-ouest.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Quadrant order</source>
      <translation>Ordre des quadrants</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The way the numbers run from Q1.</source>
      <translation>Le sens de la numérotation à partir de Q1.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>clockwise</source>
      <translation>sens horaire</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>anticlockwise</source>
      <translation>sens antihoraire</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Inventory protocol</source>
      <translation>Protocole d’inventaire</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts trees by size class in an inventory's subplots: swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn, or a file of your own. It chooses breast height and how it is taken, unless you set these.</source>
      <translation>Compte aussi les arbres par classe de taille dans les sous-placettes d’un inventaire : swiss_nfi, german_bwi, us_fia, spanish_ifn, french_ifn, ou votre propre fichier. Il fixe la hauteur de poitrine et la façon de la prendre, sauf si vous les réglez.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scan CRS</source>
      <translation>SCR du scan</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The scan's coordinate system, such as EPSG:2056. Overrides the one in the file.</source>
      <translation>Le système de coordonnées du scan, par exemple EPSG:2056. Remplace celui du fichier.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Buffer</source>
      <translation>Zone tampon</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far around the plot the scan is read, so that crowns reaching in keep their stems.</source>
      <translation>Jusqu’où le scan est lu autour de la placette, pour que les houppiers qui y débordent gardent leur tige.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Ground</source>
      <translation>Sol</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto finds the ground, and recognises a normalised scan. class2 takes the points of class 2. heights takes the file's dimension of heights above ground. normalised takes z as the height.</source>
      <translation>auto détecte le sol et reconnaît un scan normalisé. class2 prend les points de la classe 2. heights prend l’attribut du fichier donnant les hauteurs au-dessus du sol. normalised prend z comme hauteur.</translation>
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
      <translation>Unité de x et y</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's x and y. auto takes the unit of its CRS, or else metres.</source>
      <translation>L’unité de x et y du scan. auto prend l’unité de son SCR, sinon le mètre.</translation>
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
      <translation>Unité de z</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The unit of the scan's z. auto takes the unit of its vertical CRS, or else that of x and y.</source>
      <translation>L’unité de z du scan. auto prend l’unité de son SCR vertical, sinon celle de x et y.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Scanner bearing</source>
      <translation>Orientation du scanner</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Places a scan in scanner coordinates: its origin goes to the plot centre, and its y axis points this way, clockwise from grid north. Leave it empty for a georeferenced scan.</source>
      <translation>Place un scan en coordonnées du scanner : son origine va au centre de la placette, et son axe y pointe dans cette direction, dans le sens horaire depuis le nord du quadrillage. Laissez vide pour un scan géoréférencé.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Up axis</source>
      <translation>Axe vers le haut</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The axis of the scan that points to the sky. Phones often save y. The scan is turned upright as it is read.</source>
      <translation>L’axe du scan qui pointe vers le ciel. Les téléphones enregistrent souvent y. Le scan est redressé à la lecture.</translation>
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
      <translation>Supprimer le bruit</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Drops points that float alone in the air or under the ground.</source>
      <translation>Écarte les points isolés dans l’air ou sous le sol.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Thinning</source>
      <translation>Sous-échantillonnage</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>graded keeps a point per 1 cm around breast height, per 2 cm in the understory and per 5 cm elsewhere. uniform keeps a point per cubic centimetre of all vegetation, and needs much more memory.</source>
      <translation>graded garde un point par 1 cm vers la hauteur de poitrine, par 2 cm dans le sous-étage et par 5 cm ailleurs. uniform garde un point par centimètre cube dans toute la végétation, et demande bien plus de mémoire.</translation>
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
      <translation>Hauteur de poitrine</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The height at which stems are placed and measured.</source>
      <translation>La hauteur à laquelle les tiges sont localisées et mesurées.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height from uphill</source>
      <translation>Hauteur de poitrine côté amont</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts breast height from the ground on the uphill side of a stem, not from the middle of its foot.</source>
      <translation>Compte la hauteur de poitrine depuis le sol en amont de la tige, et non depuis le milieu de son pied.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Breast height along the stem</source>
      <translation>Hauteur de poitrine le long de la tige</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes breast height along a leaning or bent stem, not straight up.</source>
      <translation>Prend la hauteur de poitrine le long d’une tige penchée ou courbe, et non à la verticale.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Vegetation floor</source>
      <translation>Limite basse de la végétation</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Anything lower counts as herbs, and gives no cover.</source>
      <translation>Tout ce qui est plus bas compte comme strate herbacée et ne donne pas de recouvrement.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Voxel size</source>
      <translation>Taille des voxels</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The cell size for finding stems and separating trees.</source>
      <translation>La taille de cellule pour trouver les tiges et séparer les arbres.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Flatten the terrain</source>
      <translation>Aplanir le terrain</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Works on heights above the ground in place of elevations, which shears the crowns on a slope.</source>
      <translation>Travaille sur les hauteurs au-dessus du sol au lieu des altitudes, ce qui déforme les houppiers en pente.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Opening</source>
      <translation>Ouverture morphologique</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary keeps the voxels into which a whole line fits. graded measures how far each line stands out from its surroundings, and so also finds thin, sparse and half-hidden stems.</source>
      <translation>binary garde les voxels dans lesquels tient une ligne entière. graded mesure combien chaque ligne se détache de son voisinage, et trouve ainsi également les tiges fines, peu échantillonnées ou à demi masquées.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>binary</source>
      <translation>binary</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Line length</source>
      <translation>Longueur des lignes</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The length of the 17 lines of the binary opening.</source>
      <translation>La longueur des 17 lignes de l’ouverture binaire.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>voxels</source>
      <translation>voxels</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Seed clumps</source>
      <translation>Compter les touffes comme arbres</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also takes clumps that rise from the ground as trees, where they are too short or bushy to show a stem.</source>
      <translation>Prend aussi pour des arbres les touffes qui s’élèvent du sol, quand elles sont trop basses ou trop denses pour montrer une tige.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees without a stem</source>
      <translation>Arbres sans tige</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Takes each piece of vegetation that rises from the floor and touches no stem as one tree. “Seed clumps” replaces it.</source>
      <translation>Compte comme un arbre chaque morceau de végétation qui s’élève depuis la limite basse et ne touche aucune tige. « Compter les touffes comme arbres » le remplace.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Split forks</source>
      <translation>Séparer les fourches</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Counts each stem of a tree that forks below breast height as a tree of its own.</source>
      <translation>Compte comme un arbre distinct chaque tige d’un arbre qui fourche sous la hauteur de poitrine.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Refine circles</source>
      <translation>Affiner les cercles</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fits cylinders to the points, across the stem's axis. Without it, DBH comes in steps of 2 cm.</source>
      <translation>Ajuste des cylindres aux points, perpendiculairement à l’axe de la tige. Sinon, le DHP est donné par pas de 2 cm.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Labelling</source>
      <translation>Étiquetage</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paths gives each voxel to the stem it is best connected to. spectral uses the stem-constrained embedding.</source>
      <translation>paths attribue chaque voxel à la tige à laquelle il est le mieux relié. spectral utilise le plongement contraint par les tiges.</translation>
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
      <translation>Pondérer les chemins</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Lets paths rise cheaply in the canopy, and makes a change of foliage density dear.</source>
      <translation>Rend peu coûteuse la montée des chemins dans la canopée, et coûteux un changement de densité du feuillage.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smooth labels</source>
      <translation>Lisser les étiquettes</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Moves the borders between trees with a Markov random field.</source>
      <translation>Déplace les limites entre arbres à l’aide d’un champ aléatoire de Markov.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trim small crowns</source>
      <translation>Rogner les petits houppiers</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives foliage outside the bulk of a small tree's crown to the larger trees that touch it.</source>
      <translation>Attribue le feuillage situé hors du gros du houppier d’un petit arbre aux arbres plus grands qui le touchent.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Leave out dead wood</source>
      <translation>Exclure le bois mort</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps logs, stumps and rocks out of the trees.</source>
      <translation>Évite d’attribuer aux arbres les troncs au sol, les souches et les rochers.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Measure up the stem</source>
      <translation>Mesurer le long de la tige</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Gives mature trees a diameter every 0.5 m, as far up as their bark is seen, and a volume.</source>
      <translation>Donne aux arbres adultes un diamètre tous les 0.5 m, aussi haut que leur écorce est visible, et un volume.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Tell trees from other things</source>
      <translation>Distinguer les arbres du reste</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Keeps shrubs, herbs, dead wood, rock and gear out of the regeneration, and maps them in a layer of their own.</source>
      <translation>Écarte de la régénération arbustes, herbacées, bois mort, rochers et matériel, et les cartographie dans une couche à part.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A file from “Learn forms”, which knows the plants of your forest.</source>
      <translation>Un fichier issu de « Apprendre les formes », qui connaît les plantes de votre forêt.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cover classes</source>
      <translation>Classes de recouvrement</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>paper: 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi: the Swiss NFI's &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. Your own class breaks override both.</source>
      <translation>paper : 0, 1–5, 6–15, 16–25, 26–50, 51–75, 76–100 %. nfi : les classes de l’IFN suisse, &lt;1, 1–4, 5–9, 10–25, 26–50, 51–75, 76–100 %. Vos propres limites de classes priment sur les deux.</translation>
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
      <translation>Limites de classes personnalisées</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The lowest whole per cent of each class from the second on, such as 1, 10, 25, 50.</source>
      <translation>Le plus petit pourcentage entier de chaque classe à partir de la deuxième, par exemple 1, 10, 25, 50.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>DBH threshold</source>
      <translation>Seuil de DHP</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trees of this DBH or more are mature.</source>
      <translation>Les arbres qui atteignent ce DHP sont adultes.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Height of establishment</source>
      <translation>Hauteur de la régénération acquise</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Regeneration taller than this is established.</source>
      <translation>La régénération plus haute que cette valeur est acquise.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Guess DBH from the scan's trees</source>
      <translation>Estimer le DHP d’après les arbres du scan</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Where a stem cannot be measured, takes the DBH of the well-measured trees of like height, if there are enough, in place of 0.014 × height.</source>
      <translation>Pour une tige non mesurable, prend au lieu de 0.014 × hauteur le DHP des arbres bien mesurés de hauteur semblable, s’il y en a assez.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Trust good rings</source>
      <translation>Se fier aux bonnes sections</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A DBH under half or over twice 0.014 × height is replaced by that value. With this on, only a weak DBH is, so that slender poles and snags keep theirs.</source>
      <translation>Un DHP inférieur à la moitié ou supérieur au double de 0.014 × hauteur est remplacé par cette valeur. Avec cette option, seul un DHP peu fiable l’est, de sorte que les perches élancées et les chandelles gardent le leur.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Rasters of the scan</source>
      <translation>Rasters du scan</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Writes the understory's height and a slice at breast height into a folder beside the map, to check it by.</source>
      <translation>Écrit la hauteur du sous-bois et une coupe à hauteur de poitrine dans un dossier à côté de la carte, pour la vérifier.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum distance</source>
      <translation>Densité : distance minimale</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Also counts the young trees that stand at least this far apart, and maps the gaps that have none.</source>
      <translation>Compte aussi les jeunes arbres espacés d’au moins cette distance, et cartographie les vides qui n’en ont pas.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stocking: minimum height</source>
      <translation>Densité : hauteur minimale</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shorter trees do not count as stocking.</source>
      <translation>Les arbres plus petits ne comptent pas dans la densité.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile voxel size</source>
      <translation>Taille des voxels des jeunes tiges</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Stems closer than two voxels count as one.</source>
      <translation>Des tiges distantes de moins de deux voxels comptent pour une seule.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Top of the stem band</source>
      <translation>Haut de la tranche des tiges</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stems are traced from the floor to here.</source>
      <translation>Les jeunes tiges sont suivies de la limite basse de la végétation jusqu’à cette hauteur.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Cone filter threshold</source>
      <translation>Seuil du filtre conique</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>A voxel stays if the upright double cone around it holds more filled voxels than this.</source>
      <translation>Un voxel est gardé si le double cône vertical qui l’entoure contient plus de voxels pleins que cette valeur.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Aggregation threshold</source>
      <translation>Seuil d’agrégation</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Fragments are joined while extent × straightness × gap factor is above this.</source>
      <translation>Les fragments sont réunis tant que étendue × rectitude × facteur d’écart dépasse cette valeur.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Shortest juvenile stem</source>
      <translation>Jeune tige la plus courte</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The least visible length of a stem's axis.</source>
      <translation>La longueur visible minimale de l’axe d’une tige.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Juvenile stem rules</source>
      <translation>Règles pour les jeunes tiges</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>rooted separates stems that touch, joins fragments by their direction, and leaves out side branches. length thins the scan to the paper's sampling, takes one axis from each fragment, and counts whatever is long enough.</source>
      <translation>rooted sépare les tiges qui se touchent, réunit les fragments selon leur direction et écarte les branches latérales. length sous-échantillonne le scan à la densité de l’article, prend un axe par fragment et compte tout ce qui est assez long.</translation>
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
      <translation>Unité de l’azimut</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>auto takes it from the column's name: azimuth_gon or azimuth_deg.</source>
      <translation>auto la déduit du nom de la colonne : azimuth_gon ou azimuth_deg.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>gon</source>
      <translation>grades (gon)</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>degrees</source>
      <translation>degrés</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Compass offset</source>
      <translation>Correction de boussole</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Added to each azimuth: the angle from grid north, clockwise, to the crew's north.</source>
      <translation>Ajoutée à chaque azimut : l’angle, dans le sens horaire, du nord du quadrillage au nord de l’équipe.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Matching distance</source>
      <translation>Distance d’appariement</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far apart a field stem and a mapped stem may be.</source>
      <translation>L’écart maximal entre une tige de terrain et une tige cartographiée.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Smallest DBH recorded</source>
      <translation>Seuil d’inventaire (DHP)</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>The crew's calliper limit. Thinner stems count as neither omitted nor false.</source>
      <translation>Le plus petit DHP relevé par l’équipe. Les tiges plus fines ne comptent ni comme omises ni comme fausses détections.</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>Survey radius</source>
      <translation>Rayon de relevé</translation>
    </message>
    <message>
      <location filename="../core/model/settings" />
      <source>How far from the plot's centre the crew recorded stems. 0 means the whole plot.</source>
      <translation>Jusqu’à quelle distance du centre l’équipe a relevé les tiges. 0 signifie toute la placette.</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem map</source>
      <translation>Relevé de tiges</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Turn (°)</source>
      <translation>Rotation (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift east (m)</source>
      <translation>Décalage est (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shift north (m)</source>
      <translation>Décalage nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partners</source>
      <translation>Tiges appariées</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems in the map</source>
      <translation>Tiges du relevé</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual, RMS (m)</source>
      <translation>Résidu, RMS (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the turn (°)</source>
      <translation>Erreur de la rotation (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error of the shift (m)</source>
      <translation>Erreur du décalage (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Chance</source>
      <translation>Probabilité du hasard</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Alignment stems</source>
      <translation>Tiges de l’alignement</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field id</source>
      <translation>Identifiant de terrain</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Has a partner</source>
      <translation>Est appariée</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual (m)</source>
      <translation>Résidu (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual east (m)</source>
      <translation>Résidu est (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Residual north (m)</source>
      <translation>Résidu nord (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Field DBH (cm)</source>
      <translation>DHP de terrain (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Partner's DBH (cm)</source>
      <translation>DHP de la tige appariée (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover errors</source>
      <translation>Erreurs de recouvrement</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MBE (classes)</source>
      <translation>MBE (classes)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (classes)</source>
      <translation>MAE (classes)</translation>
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
      <translation>Meilleure classe constante</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (classes)</source>
      <translation>MAE de la constante (classes)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Constant MAE (%)</source>
      <translation>MAE de la constante (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by quadrant</source>
      <translation>Recouvrement par quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference (%)</source>
      <translation>Différence (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Confusion matrices</source>
      <translation>Matrices de confusion</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem matches</source>
      <translation>Appariements de tiges</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Offset (m)</source>
      <translation>Décalage (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem errors</source>
      <translation>Erreurs sur les tiges</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Recall</source>
      <translation>Rappel</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Precision</source>
      <translation>Précision</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH pairs</source>
      <translation>Paires de DHP</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH bias (cm)</source>
      <translation>Biais du DHP (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH RMSE (cm)</source>
      <translation>RMSE du DHP (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Position RMSE (m)</source>
      <translation>RMSE de la position (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Count errors</source>
      <translation>Erreurs de comptage</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size class</source>
      <translation>Classe de taille</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Of these, counted in part</source>
      <translation>Dont comptés en partie</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, field</source>
      <translation>Tiges, terrain</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, scan</source>
      <translation>Tiges, scan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Bias (stems)</source>
      <translation>Biais (tiges)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error of the bias</source>
      <translation>Erreur type du biais</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>MAE (stems)</source>
      <translation>MAE (tiges)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Close (%)</source>
      <translation>Proches (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts against the field</source>
      <translation>Comptages comparés au terrain</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stratum</source>
      <translation>Strate</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Figure</source>
      <translation>Indicateur</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots missing</source>
      <translation>Placettes manquantes</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean</source>
      <translation>Moyenne</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Standard error</source>
      <translation>Erreur type</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Plots counted in part</source>
      <translation>Placettes comptées en partie</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, older</source>
      <translation>Arbre, avant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tree, newer</source>
      <translation>Arbre, après</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fate</source>
      <translation>Devenir</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Why hidden</source>
      <translation>Pourquoi masqué</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, older</source>
      <translation>Classe, avant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Class, newer</source>
      <translation>Classe, après</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, older (m)</source>
      <translation>Hauteur, avant (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Height, newer (m)</source>
      <translation>Hauteur, après (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, older (cm)</source>
      <translation>DHP, avant (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH, newer (cm)</source>
      <translation>DHP, après (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by quadrant</source>
      <translation>Changement par quadrant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, older (%)</source>
      <translation>Acquise, avant (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, newer (%)</source>
      <translation>Acquise, après (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, change (points)</source>
      <translation>Acquise, changement (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, lowest change (points)</source>
      <translation>Acquise, changement minimal (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established, highest change (points)</source>
      <translation>Acquise, changement maximal (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, older (%)</source>
      <translation>Non acquise, avant (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, newer (%)</source>
      <translation>Non acquise, après (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, change (points)</source>
      <translation>Non acquise, changement (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, lowest change (points)</source>
      <translation>Non acquise, changement minimal (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished, highest change (points)</source>
      <translation>Non acquise, changement maximal (points)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change by plot</source>
      <translation>Changement par placette</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Survivors</source>
      <translation>Survivants</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>New trees</source>
      <translation>Arbres nouveaux</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lost trees</source>
      <translation>Arbres disparus</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Hidden trees</source>
      <translation>Arbres masqués</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover gained and lost</source>
      <translation>Recouvrement gagné et perdu</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change</source>
      <translation>Changement</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Area (m²)</source>
      <translation>Surface (m²)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, older</source>
      <translation>Tiges, avant</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems, newer</source>
      <translation>Tiges, après</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lowest change</source>
      <translation>Changement minimal</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Highest change</source>
      <translation>Changement maximal</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Change per ha</source>
      <translation>Changement par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Correction</source>
      <translation>Correction</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the scan</source>
      <translation>D’après le scan</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>From the user</source>
      <translation>D’après l’utilisateur</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Subplots</source>
      <translation>Sous-placettes</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size classes</source>
      <translation>Classes de taille</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Radius (m)</source>
      <translation>Rayon (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area factor (m²/ha)</source>
      <translation>Facteur relascopique (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Distance (m)</source>
      <translation>Distance (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (°)</source>
      <translation>Azimut (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Assumed</source>
      <translation>Supposé</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by subplot</source>
      <translation>Comptages par sous-placette</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Limits</source>
      <translation>Limites</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha</source>
      <translation>Tiges par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per acre</source>
      <translation>Tiges par acre</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mean height (m)</source>
      <translation>Hauteur moyenne (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Score</source>
      <translation>Classe d’abondance</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by plot</source>
      <translation>Comptages par placette</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems per ha, whole plot</source>
      <translation>Tiges par ha, placette entière</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area, whole plot (m²/ha)</source>
      <translation>Surface terrière, placette entière (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status, whole plot</source>
      <translation>État, placette entière</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Cover by species</source>
      <translation>Recouvrement par essence</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover (%)</source>
      <translation>Recouvrement, rég. acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover class</source>
      <translation>Classe de recouvrement, rég. acquise</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover (%)</source>
      <translation>Recouvrement, rég. non acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover class</source>
      <translation>Classe de recouvrement, rég. non acquise</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mature stems per ha</source>
      <translation>Tiges adultes par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established stems per ha</source>
      <translation>Tiges par ha, rég. acquise</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished stems per ha</source>
      <translation>Tiges par ha, rég. non acquise</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Share of stems (%)</source>
      <translation>Part des tiges (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Counts by species</source>
      <translation>Comptages par essence</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patch</source>
      <translation>Bouquet</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Fragments</source>
      <translation>Fragments</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Voxels</source>
      <translation>Voxels</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Lean (°)</source>
      <translation>Inclinaison (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile axes</source>
      <translation>Axes des jeunes tiges</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Patches</source>
      <translation>Bouquets</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems visible (%)</source>
      <translation>Tiges visibles (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Other things</source>
      <translation>Autres objets</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Number</source>
      <translation>Numéro</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Form confidence</source>
      <translation>Confiance dans la forme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Doubt</source>
      <translation>Motif du doute</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Set by the user</source>
      <translation>Fixé par l’utilisateur</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, low (%)</source>
      <translation>Recouvrement min., rég. acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Established cover, high (%)</source>
      <translation>Recouvrement max., rég. acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, low (%)</source>
      <translation>Recouvrement min., rég. non acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Unestablished cover, high (%)</source>
      <translation>Recouvrement max., rég. non acquise (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Juvenile stems per ha</source>
      <translation>Jeunes tiges par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shrub cover (%)</source>
      <translation>Recouvrement des arbustes (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Herb cover (%)</source>
      <translation>Recouvrement des herbacées (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Dead wood cover (%)</source>
      <translation>Recouvrement du bois mort (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Undecided cover (%)</source>
      <translation>Recouvrement indécis (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³/ha)</source>
      <translation>Volume tige (m³/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Volume extrapolated (%)</source>
      <translation>Volume extrapolé (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Tally trees per ha</source>
      <translation>Arbres recensables par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Basal area of tally trees (m²/ha)</source>
      <translation>Surface terrière des arbres recensables (m²/ha)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Status of the tally</source>
      <translation>État du recensement</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Well-spaced stems per ha</source>
      <translation>Tiges bien espacées par ha</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Gaps (%)</source>
      <translation>Vides (%)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Compass</source>
      <translation>Orientation</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH source</source>
      <translation>Origine du DHP</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH quality</source>
      <translation>Qualité du DHP</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>DBH from the scan (cm)</source>
      <translation>DHP issu du scan (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Found by</source>
      <translation>Trouvée par</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Azimuth (gon)</source>
      <translation>Azimut (gon)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI tally tree</source>
      <translation>Arbre-échantillon IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem volume (m³)</source>
      <translation>Volume tige (m³)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter at 7 m (cm)</source>
      <translation>Diamètre à 7 m (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Mapped as</source>
      <translation>Cartographié comme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Scanned area</source>
      <translation>Surface scannée</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Part</source>
      <translation>Partie</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Point spacing (cm)</source>
      <translation>Espacement des points (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stem sections</source>
      <translation>Sections de tige</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Diameter (cm)</source>
      <translation>Diamètre (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Quality</source>
      <translation>Qualité</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Size (m)</source>
      <translation>Taille (m)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Rotation (°)</source>
      <translation>Rotation (°)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>NFI circles</source>
      <translation>Cercles IFN</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Smallest DBH (cm)</source>
      <translation>Seuil d’inventaire (cm)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Runs</source>
      <translation>Traitements</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Algorithm</source>
      <translation>Algorithme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Format version</source>
      <translation>Version du format</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Program version</source>
      <translation>Version du programme</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Finished</source>
      <translation>Terminé le</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Time per stage (s)</source>
      <translation>Durée par étape (s)</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Layers</source>
      <translation>Couches</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>Stems between stages</source>
      <translation>Tiges entre les étapes</translation>
    </message>
    <message>
      <location filename="../core/model/layers" />
      <source>In a plot</source>
      <translation>Dans une placette</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>All stages</source>
      <translation>Toutes les étapes</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Plot size (m)</source>
      <translation>Taille de la placette (m)</translation>
    </message>
    <message>
      <location filename="../provider/models/allstages.model3" />
      <source>Runs the five stages in turn. The result is that of “Map regeneration”.</source>
      <translation>Enchaîne les cinq étapes. Le résultat est celui de « Cartographier la régénération ».</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Measures, segments and maps again, after you have added, moved or deleted stems, or typed in a DBH.</source>
      <translation>Mesure, segmente et cartographie de nouveau, après l’ajout, le déplacement ou la suppression de tiges, ou la saisie d’un DHP.</translation>
    </message>
    <message>
      <location filename="../provider/models/rerunfromstems.model3" />
      <source>Re-run from edited stems</source>
      <translation>Relancer à partir des tiges modifiées</translation>
    </message>
  </context>
</TS>
