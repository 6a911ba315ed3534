// All the words that the reader knows: English, German, French, Spanish, Italian, Portuguese, Dutch, Polish,
// Russian, Ukrainian, Turkish, Chinese and Japanese, and the commonest of Czech and Korean. Case, accents and
// punctuation do not matter. The names of columns are listed without their filler words.
#include "vocabulary.hpp"

#include <array>

namespace snugpack::read {
namespace {

// clang-format off
constexpr std::array<Meaning, kTerms> kVocabulary = {{
  {Term::Mm, "mm|millimeter|millimeters|millimetre|millimetres|milímetro|milímetros|millimetri|milimetre|"
    "milimetry|milimetrach|мм|миллиметры|миллиметрах|міліметри|міліметрах|毫米|ミリ|ミリメートル|㎜"},
  {Term::Cm, "cm|cms|centimeter|centimeters|centimetre|centimetres|Zentimeter|centímetro|centímetros|"
    "centimetri|centymetry|centymetrach|santimetre|см|сантиметры|сантиметри|сантиметрах|厘米|公分|センチ|"
    "㎝"},
  {Term::M, "m|meter|meters|metre|metres|metro|metros|metri|metry|metrach|м|метры|метри|метрах|米|メートル"},
  {Term::Px, "px|pixel|pixels|píxeles|piksele|piksel|пикс|пиксели|пікселі|像素|ピクセル"},
  {Term::Pt, "pt"},
  {Term::In, "in|ins|inch|inches|Zoll|po|pouce|pouces|pulg|pulgada|pulgadas|pollici|polegadas|cale|calach|"
    "дюйм|дюймы|дюйми|дюймов|дюймах|inç|英寸|英吋|インチ"},
  {Term::Ft, "ft|foot|feet|Fuß|pied|pieds|pies|фут|футы|英尺|フィート"},
  {Term::Yd, "yd|yds|yard|yards|ярд|ヤード"},

  {Term::Width, "width|widths|wide|Breite|largeur|larg|ancho|anchura|larghezza|largura|breedte|szerokość|"
    "ширина|genişlik|宽|宽度|寬|寬度|幅|横幅|巾|šířka|폭|너비"},
  {Term::Height, "height|heights|Höhe|Hoehe|hauteur|haut|alto|altura|altezza|hoogte|wysokość|высота|висота|"
    "yükseklik|高|高度|高さ|výška|높이"},
  {Term::Length, "length|lengths|Länge|Laenge|longueur|largo|longitud|lunghezza|comprimento|lengte|długość|"
    "длина|довжина|uzunluk|长|长度|長|長度|長さ|délka|길이"},
  {Term::Quantity, "quantity|quantities|qty|copies|Anzahl|Menge|Stückzahl|Stueckzahl|quantité|qté|cantidad|"
    "quantità|quantidade|aantal|ilość|количество|кількість|miktar|adet|数量|數量|枚数|個数|本数|块数|片数|"
    "件数|počet|množství|수량"},
  {Term::Thickness, "thickness|thick|thk|Dicke|Stärke|Staerke|épaisseur|espesor|grosor|spessore|espessura|"
    "dikte|grubość|толщина|товщина|kalınlık|厚|厚度|厚さ|厚み|板厚|tloušťka|두께"},
  {Term::Size, "size|sizes|dimensions|dimension|dims|Größe|Groesse|Abmessung|Abmessungen|taille|tamaño|"
    "medida|medidas|dimensiones|dimensioni|misura|misure|dimensões|tamanho|afmeting|afmetingen|wymiar|"
    "wymiary|rozmiar|размер|размеры|габарит|габариты|розмір|розміри|габарити|ölçü|ölçüler|ebat|boyut|尺寸|"
    "规格|規格|寸法|サイズ|rozměr|크기|규격"},
  {Term::ShortWidth, "w|b|wd|wid|br|base|largh|szer|ш|шир|en|横|ヨコ|가로"},
  {Term::ShortHeight, "h|ht|hgt|high|tall|drop|wys|в|выс|縦|タテ|세로"},
  {Term::ShortLength, "l|len|long|lg|lng|lungh|comp|compr|dł|dług|д|дл|довж|boy"},
  {Term::ShortQuantity, "count|demand|q|qt|qnt|qnty|quant|qtd|pcs|Stück|Stueck|Stk|Anz|Auflage|Exemplare|"
    "exemplaires|nb|nbre|cant|ctd|uds|copias|number off|no off|how many|repeat|repeats|qtà|q.tà|pz|copie|"
    "qtde|stuks|szt|sztuk|liczba|liczba sztuk|кол-во|кол|колво|шт|штук|к-сть|кіл-ть|тираж|数|个数|份数|"
    "张数|部数|員数|ks|개수"},
  {Term::ShortThickness, "t|th|ep|gauge|sp|esp|gr|grub|т|толщ|товщ"},
  {Term::ShortSize, "format|formato|Maß|Maße|measurements|resolution|maat|formaat|формат"},
  {Term::Depth, "depth|deep|d|Tiefe|profondeur|profundidad|fondo|profondità|profundidade|diepte|głębokość|"
    "глубина|глибина|derinlik|深|深度|奥行|奥行き"},
  {Term::Amount, "amount|required|needed"},
  {Term::Label, "label|labels|Beschriftung|Etikett|étiquette|libellé|etiqueta|etichetta|rótulo|etykieta|"
    "метка|мітка|etiket|标签|標籤|ラベル"},
  {Term::Name, "name|names|designation|Bezeichnung|nom|nombre|denominación|designación|title|Titel|titre|"
    "título|Benennung|Teilename|nome|designazione|designação|naam|benaming|nazwa|наименование|название|имя|"
    "назва|найменування|ad|adı|isim|名称|名稱|品名|名前|部材名|部品名|název|이름|품명"},
  {Term::Part, "part|parts|item|items|piece|pieces|panel|design|artwork|image|file|filename|file name|"
    "sprite|product|component|Teil|Teile|Bauteil|Artikel|Motiv|Datei|article|fichier|motif|element|pieza|"
    "piezas|artículo|diseño|archivo|pezzo|elemento|componente|peça|onderdeel|część|formatka|деталь|изделие|"
    "виріб|parça|ürün|部件|零件|板件|部材|部品|パーツ|díl|부품"},
  {Term::Description, "description|desc|Beschreibung|descripción|text|descrizione|descrição|omschrijving|"
    "opis|описание|опис|açıklama|tanım|描述|说明|説明|popis"},
  {Term::Id, "id|key|letter|"
    "ref|reference|Referenz|referencia|repère|code|código|sku|mark|tag|no|nr|pos|position|"
    "codice|lp|poz|kod|поз|позиция|код|артикул|номер|no п/п|обозначение|sıra|序号|编号|編號|番号|記号|번호"},
  {Term::Rotate, "be rotated|be turned|rotate|rotation|rotatable|rotations|rot|turn|turning|turnable|"
    "drehen|drehbar|Drehung|rotieren|rotierbar|pivoter|pivotable|tourner|orientable|girar|giro|girable|"
    "rotar|rotación|rotable|ruotare|ruota|ruotabile|rotazione|rodar|rotação|rotacionar|draaien|draaibaar|"
    "roteren|obrót|obracać|obracanie|поворот|вращение|вращать|поворачивать|обертання|обертати|döndür|"
    "döndürme|dönebilir|旋转|可旋转|旋轉|回転|回転可|회전"},
  {Term::Turned, "rotated|turned|gedreht"},
  {Term::Fixed, "oriented|fixed|locked|fixed orientation|lock rotation|rotation locked|no rotation|"
    "no rotate|not rotate|do not rotate|no turn|directional|nicht drehen|nicht drehbar|sans rotation|"
    "no girar|no rotar|non ruotare|não girar|niet draaien|nie obracać|не вращать|не поворачивать|"
    "не обертати|禁止旋转|不可旋转|回転不可|回転禁止"},
  {Term::Grain, "grain|grain direction|grain dir|grained|has grain|grain lock|Maserung|Faserrichtung|Faser|"
    "fil|sens fil|veinage|veta|sentido veta|dirección veta|venatura|vena|veio|sentido veio|nerf|"
    "nerfrichting|draadrichting|słoje|usłojenie|kierunek słojów|текстура|волокна|направление волокон|damar|"
    "su yönü|纹理|木纹|纹路|紋理|木目|木目方向|纹理方向"},
  {Term::Material, "material|materials|material name|Materialname|Werkstoff|matériau|matière|nom matière|"
    "nom matériau|nombre material|substrate|fabric|Stoff|tissu|tela|media|materiale|nome materiale|"
    "nome material|tessuto|tecido|materiaal|materiał|nazwa materiału|tkanina|материал|ткань|матеріал|"
    "тканина|malzeme|kumaş|材料|材质|材質|板材|面料|素材|生地|재료|재질"},
  {Term::MaterialKind, "mat'l|matl|"
    "material type|type material|material code|material description|mat|sheet material|"
    "stock material|Materialart|wood|wood type|species|vinyl type|fabric type|paper type|Holz|Holzart|"
    "Dekor|essence|bois|madera|legno|essenza|madeira|houtsoort|декор|порода|樹種"},
  {Term::Enabled, "enabled|enable|active|include|included|include optimization|use|aktiv|aktiviert|actif|"
    "activo|activado|habilitado|attivo|abilitato|ativo|actief|aktywny|включено|активно|увімкнено|aktif|"
    "启用|有効"},
  {Term::Unit, "unit|units|uom|Einheit|Maßeinheit|unité|unités|unidad|unidades|unità|unidade|eenheid|"
    "jednostka|ед|ед. изм.|единицы|од|одиниці|birim|单位|單位|単位"},
  {Term::StripWidth, "strip width|roll width|width strip|width roll|Rollenbreite|Bahnbreite|Streifenbreite|"
    "laize|largeur rouleau|largeur bande|ancho rollo|ancho bobina|larghezza rotolo|largura rolo|rolbreedte|"
    "szerokość rolki|ширина рулона|ширина рулону|rulo genişliği|卷宽|幅宽|门幅|ロール幅"},
  {Term::Kind, "type|kind|Typ|tipo|soort|тип|tür|类型|種類"},
  {Term::Cost, "cost|price|unit cost|unit price|cost per sheet|price per sheet|Preis|Kosten|prix|coût|"
    "precio|coste|prezzo|costo|preço|custo|prijs|cena|koszt|цена|стоимость|ціна|вартість|fiyat|价格|单价|"
    "價格|価格|単価"},
  {Term::X, "x"},
  {Term::Y, "y"},

  {Term::MaybeMaterial, "stock|stock type|sheet|sheet type|board|board type|type|lumber|timber|finish|"
    "color|colour|Platte|Farbe|panneau|couleur|tablero|pannello|colore|chapa|cor|plaat|płyta|плита|цвет|"
    "колір|levha"},
  {Term::CountsIfWhole, "nombre|pieces|parts|items|labels|Teile|piezas|units|unités|unidades|n|pezzi|peças"},
  {Term::GroupsWithPoint, "Breite|Höhe|Hoehe|Länge|Laenge|ancho|anchura|alto|altura|largo|larghezza|"
    "lunghezza|altezza|largura|comprimento|breedte|lengte|hoogte|genişlik|uzunluk|yükseklik|boy"},
  {Term::Filler, "of|the|in|en|de|du|des|del|la|der|can|may|allow|allowed|is|erlaubt|autorisée|permitida|"
    "permitido|permitir|puede|peut|90|deg|degrees|di|può|da|pode|van|mag|można|можно|можна"},
  {Term::Answers, "y/n|yes/no|j/n|ja/nein|o/n|oui/non|s/n|sí/no|0/1|1/0|true/false|sim/não|ja/nee|tak/nie|"
    "да/нет|так/ні"},
  {Term::OfPart, "part|item|piece|panel|pieza|Teil|parça|部件|零件|板件|部材|部品"},
  {Term::Number, "number|no|num|nb|nbre|nombre|número|nro|n|nr"},
  {Term::Counted, "pieces|pcs|parts|items|units|copies|panels|prints|piezas|copias|exemplaires|"
    "d'exemplaires|required|needed|reqd|req'd|req|pezzi|peças"},
  {Term::HintsAtCount, "qty|quantity|count|amount|pcs|pieces|parts|per|required|Stück|Stk|Anzahl"},
  {Term::NotCounted, "stock|min|max|price|cost|weight|area|Preis|edge|edges|hole|holes"},
  {Term::ToCut, "raw|cut|cutting|rough|blank|oversize|oversized|"
    "roh|Zuschnitt|brut|brute|débit|coupe|bruto|bruta|corte|crudo|"
    "cruda|grezzo|grezza|taglio|zaag|ruw|ruwe|brutto|surowa|cięcia|заготовки|заготовка|распила|черновая|"
    "заготівлі|kesim|kaba|开料|下料|裁切|毛坯|カット|木取り"},
  {Term::Finished, "finished|finish|final|net|fertig|fini|finie|finale|acabado|acabada|total|finito|finita|"
    "netto|gotowa|готовая|чистовая|готова|bitmiş|成品|仕上|仕上がり"},
  {Term::Qualifier, "Druck|Bestell|gesamt"},
  {Term::OtherThing, "edge|edges|edging|edgeband|edgebanding|band|banding|eb|hole|holes|groove|grooving|"
    "sheet|stock|bin|roll|strip|kerf|bleed|margin|min|max|price|cost|profit|value|weight|kg|lb|lbs|area|m2|"
    "m3|sq|sqft|sqm|ft2|bf|surface|perimeter|volume|dpi|ppi|date|year|order|job|customer|client|note|notes|"
    "comment|comments|remark|remarks|info|color|colour|index|idx|row|line|page|group|room|cabinet|priority|"
    "batch|id|nr|no|Kante|Kanten|Platten|Rollen|Preis|Kosten|Wert|Gewicht|Fläche|Datum|Auftrag|Kunde|"
    "Bemerkung|Notiz|Farbe|Zeile|Gruppe|chant|chants|prix|valeur|poids|commande|remarque|couleur|ligne|"
    "groupe|canto|cantos|tapacanto|precio|coste|valor|peso|superficie|fecha|pedido|cliente|nota|notas|fila|"
    "grupo|observaciones|bordo|bordi|prezzo|colore|ordine|borda|fita|preço|obs|observação|observações|"
    "ambiente|kant|kantenband|prijs|opmerking|opmerkingen|oppervlakte|obrzeże|okleina|oklejanie|cena|waga|"
    "uwagi|powierzchnia|кромка|кромки|паз|цена|вес|масса|площадь|м2|примечание|комментарий|заказ|крайка|"
    "ціна|вага|площа|примітка|bant|kenar|fiyat|ağırlık|alan|notlar|封边|价格|单价|重量|面积|备注|備註|订单|"
    "客户|価格|単価|面積|備考|メモ|비고"},
  {Term::Bystander, "assembly|project|unit|module|section|category|location|purpose|status|source|url|link|"
    "path|bytes|tags|layer|layers|angle|bevel|miter|mitre|joinery|offset|pivot|origin|anchor|top|bottom|"
    "left|right|front|back|l1|l2|w1|w2|b1|b2|my|list|data|"
    "rush|has|alpha|class|mode|xoffset|yoffset|xadvance|xmin|ymin|xmax|ymax|duration"},

  {Term::Yes, "1|1.0|y|yes|t|true|x|on|ok|j|ja|wahr|o|oui|vrai|s|sí|verdadero|vero|sim|verdadeiro|waar|tak|"
    "prawda|да|д|истина|так|evet|doğru|是|可|可以|有|はい|あり|예|ano|✓|✔|☑|✅|○|〇|◯"},
  {Term::No, "0|0.0|n|no|f|false|off|nein|falsch|non|faux|falso|não|nee|onwaar|nie|fałsz|нет|н|ложь|ні|"
    "hayır|yanlış|否|不|不可|无|無|いいえ|なし|아니오|ne|✗|✘|☐|❌"},
  {Term::MayTurn, "AllowRotation|allow rotation|allow|allowed|rotate|can rotate|free|any|frei|erlaubt|"
    "drehbar|libre"},
  {Term::MayNotTurn, "NoRotation|no rotation|none|never|fixed|locked|not allowed|fest|fixe|fijo"},
  {Term::AsTheJob, "AllowIfNoGrain|SameAsSheet|same as sheet|same as material|default|auto|n/a"},
  {Term::NoGrain, "none|no grain|any|either|free|n/a|keine|ohne|egal|sans|aucun|sin|ninguna|nessuna|nenhum|"
    "sem|geen|brak|без|немає|yok|无纹|无纹理"},
  {Term::Direction, "l|w|h|v|length|width|long|lengthwise|widthwise|along|across|horizontal|vertical|längs|"
    "quer"},
  {Term::NotApplicable, "n/a|na|none|tbd|tbc|varies|various|to fit|cut to fit|entfällt"},
  {Term::Multiplies, "pair|pairs|set|sets|each|per|dozen|Paar|je|pro|paire|paires|par|pares|por|пары|на"},
  {Term::Total, "total|totals|totaux|totales|subtotal|sum|Summe|gesamt|Gesamtsumme|Zwischensumme|insgesamt|"
    "somme|suma|grand total|sub total|sous-total|total general|totale|totaal|razem|итого|всего|разом|"
    "всього|усього|toplam|合计|总计|小计|合計|總計|小計|합계"},
  {Term::PartRow, "input panel|part|panel|piece|cut|item|Teil|pieza|pezzo|peça|деталь"},

  {Term::Pieces, "pc|pcs|pce|pces|piece|pieces|of|off|ea|each|copy|copies|times|unit|units|St|Stk|Stck|"
    "Stück|Stueck|mal|ex|exemplaires|fois|u|ud|uds|unidad|unidades|pz|pza|pzas|pzs|pieza|piezas|veces|"
    "pezzi|pç|pçs|peças|unid|stuk|stuks|szt|sztuk|sztuki|шт|штук|штуки|adet|tane|个|块|件|片|张|個|枚|本|"
    "ks|개"},
  {Term::Verb, "cut|need|make|subcut"},
  {Term::Square, "square|squares|Quadrat|Quadrate|carré|carrés|cuadrado|cuadrados|quadrati|quadrados|"
    "vierkanten|kwadraty|квадрат|квадраты|квадрати|kare"},
  {Term::Wide, "w|b|wide|width"},
  {Term::High, "h|high|tall|height"},
  {Term::Long, "l|long|length"},
  {Term::AnnouncesUnit, "in|en|em|w|в|у"},
  {Term::Substance, "plywood|ply|mdf|hdf|osb|hardboard|chipboard|particleboard|fibreboard|fiberboard|"
    "melamine|mfc|laminate|hardwood|softwood|lumber|timber|birch|oak|pine|maple|walnut|cherry|ash|beech|"
    "poplar|cedar|spruce|fir|mahogany|teak|bamboo|acrylic|plexiglass|perspex|polycarbonate|pvc|aluminium|"
    "aluminum|steel|brass|glass|foam|cardboard|vinyl|fabric|cotton|linen|felt|leather|canvas|lining|"
    "interfacing|Sperrholz|Multiplex|Spanplatte|Tischlerplatte|Leimholz|Birke|Eiche|Buche|Fichte|Kiefer|"
    "Ahorn|Nussbaum|Glas|Stoff|contreplaqué|aggloméré|mélaminé|chêne|hêtre|bouleau|sapin|noyer|verre|tissu|"
    "contrachapado|triplay|melamina|aglomerado|roble|pino|haya|nogal|vidrio|tela|compensato|multistrato|"
    "truciolare|rovere|betulla|faggio|abete|noce|vetro|tessuto|compensado|mdp|carvalho|pinus|vidro|tecido|"
    "triplex|spaanplaat|eiken|berken|vuren|sklejka|wiórowa|dąb|sosna|buk|szkło|фанера|дсп|лдсп|мдф|двп|хдф|"
    "дуб|сосна|берёза|бук|стекло|ткань|скло|тканина|kontrplak|sunta|suntalam|meşe|胶合板|多层板|颗粒板|"
    "密度板|刨花板|生态板|橡木|松木|玻璃|合板|ベニヤ|集成材|シナ|ラワン|パイン|アクリル|합판"},
  {Term::Stock, "stock|sheet|sheets|roll|gang sheet|material|bin|offcut|Platte|Plattenformat|Plattenmaß|"
    "Rolle|Bogen|rouleau|plaque|rollo|tablero|plancha|lastra|foglio|rotolo|chapa|rolo|plaat|rol|arkusz|"
    "płyta|rolka|лист|листа|рулон|аркуш|levha|plaka|rulo|原板|大板|板材|定尺|シート"},
  {Term::Offcut, "offcut|offcuts|remnant|remnants|scrap|scraps|leftover|leftovers|Reste|chutes|"
    "Rest|Reststück|chute|retal|ritaglio|sobra|resztka|остаток|余料|端材"},
  {Term::StockHeading, "stock|stocks|stock sheets|stock panels|stock sizes|stock list|sheet stock|"
    "available stock|available sheets|sheets|sheet sizes|inventory|offcuts|remnants|leftovers|Reste|chutes|"
    "bins|Platten|Lager|panneaux|"
    "tableros|lastre|chapas|estoque|voorraad|arkusze|листы|склад|аркуші|levhalar|stok|原板|库存|在庫"},
  {Term::PartsHeading, "parts|pieces|panels|items|cuts|cutlist|cut|cutting|rects|rectangles|sprites|frames|"
    "images|Teile|Zuschnitt|Zuschnittliste|Stückliste|débit|piezas|despiece|pezzi|peças|onderdelen|"
    "zaaglijst|formatki|детали|деталі|parçalar|部件|部材"},
  {Term::Aside, "summary|totals|statistics|hardware|fasteners|screws|tools|supplies|notes|tips|"
    "instructions|steps|shopping list|materials|materials needed|overview|overall dimensions|overall size|"
    "finished size|finished dimensions|waste|Zusammenfassung|Beschläge|Werkzeug|résumé|quincaillerie|"
    "resumen|herrajes|ferramenta|riepilogo|resumo|ferragens|podsumowanie|okucia|фурнитура|фурнітура|итоги|"
    "özet|五金|汇总|金物"},
  {Term::Kerf, "kerf|saw kerf|kerf width|blade width|blade thickness|spacing|"
    "blade|gap|Schnittbreite|Schnittfuge|"
    "trait scie|пропил"},
  {Term::Roll, "roll|Rolle|rouleau|rollo|rotolo|rolo|rol|rolka|рулон|rulo"},
  {Term::Allowance, "margin|trim|bleed|edging|banding|seam allowance|overhang|tolerance|clearance"},
  {Term::Banding, "edge band|edge bands|edge banding|edgeband|edgebanding|edge tape|Umleimer|tapacanto|кромка"},
  {Term::Edge, "edge|edging|band|banding|edgeband|eb|Kante|chant|borde|canto|bordo|borda|kant|кромка"},
  {Term::Bar, "bars|bar length|bar lengths|stock length|stock lengths|Stangen|Stangenlänge|"
    "Lagerlänge|barres|barras"},
  {Term::Instance, "problem|instance|test problem"},
}};
// clang-format on

}  // namespace

std::span<const Meaning> vocabulary() {
  return kVocabulary;
}

}  // namespace snugpack::read
