#include <catch2/catch.hpp>

#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

TEST_CASE("Tables are read with any separator and quoting") {
  constexpr std::string_view kParts = "30x20*4 Door; 10x5 Shelf";
  checkAll({
      {"Label,Width,Height,Qty\nDoor,30,20,4\nShelf,10,5,1", kParts},
      {"Label;Width;Height;Qty;\r\nDoor;30;20;4;\r\n;;;;\r\nShelf;10;5;1;\r\n;;;;\r\n", kParts},
      {"Label,Width,Height,Qty\nDoor,30,20,4,\nShelf,10,5,1,", kParts},
      {"\tQTY\tHEIGHT\tWIDTH\tLABEL\r\t4\t20\t30\tDoor\r\r\t1\t5\t10\tShelf", kParts},
      {"\"Label\", \"Width\", \"Height\", \"Qty\"\n\"Door\", \"30\", \"20\", \"4\"\nShelf , 10 , 5 , 1",
       kParts},
      {"sep=;\nLabel;Width;Height;Qty\nDoor;30;20;4\nShelf;10;5;1", kParts},
      {"| Label | Width | Height | Qty |\n|---|---|---|--:|\n| Door | 30 | 20 | 4 |\n| Shelf | 10 | 5 | 1 |",
       kParts},
      {"Label Width Height Qty\nDoor 30 20 4\nShelf 10 5 1", kParts},
      {"# label,w,h,qty\nDoor,30,20,4\nShelf,10,5,1", kParts},
      {"# label w h qty\nDoor 30 20 4\nShelf 10 5 1", kParts},
      {"Label,Width,Height,Qty\nDoor,\u00A030\u00A0,20,4\n\u200BShelf,10,5,1", kParts},
      {"Part name   Width (cm)  Height (cm)\nDoor 2      30          20\nLow shelf   10 1/2      5",
       "cm: 30x20 Door 2; 10.5x5 Low shelf"},
      {"Label,W,H\n\"Shelf, \"\"loose\"\"\",30,20\n\"Two\nlines\",1,2\n12\" pan,3,4",
       "30x20 Shelf, \"loose\"; 1x2 Two\nlines; 3x4 12\" pan"},
      {"W,H,Label\n30,20,Shelf, loose", "30x20 Shelf, loose"},
      {"W,H\n\"10 1/2\"\"\",3\"", "in: 10.5x3"},
      {"Label,W,H\n\"Two\nlines\",1,2\nDoor,x,2", "invalid at 4:2"},
  });
}

TEST_CASE("Columns are known by their usual names") {
  checkAll({
      {"Bezeichnung;Breite;Höhe;Anzahl\nTür;29,7;10,5;8", "29.7x10.5*8 Tür"},
      {"Pos.;Stück;Länge [mm];Breite [mm]\n1;2;600;400", "mm: 400x600*2 1"},
      {"Teil;Fertiglänge;Fertigbreite;Zuschnittlänge;Zuschnittbreite;Stk.\nA;600;400;604;404;2",
       "404x604*2 A"},
      {"Désignation;Longueur;Largeur;Qté\nCôté;600;400;2", "400x600*2 Côté"},
      {"Nom;Largeur en cm;Hauteur en cm;Nombre\nA;30;20;3", "cm: 30x20*3 A"},
      {"Nombre;Ancho;Alto;Cantidad\nA;30;20;3", "30x20*3 A"},
      {"Pieza;Largo;Ancho;Unidades\nA;30;20;3", "20x30*3 A"},
      {"part_name,width_mm,height_mm,number_of_copies\nA,30,20,3", "mm: 30x20*3 A"},
      {"partWidth,partHeight,orderQty\n30,20,3", "30x20*3"},
      {"File,Print width,Print height,No. of pieces\na.png,30,20,3", "30x20*3 a.png"},
      {"#,Name,L,W,Pcs,Edge length 1,Price\n1,A,600,400,2,600,3.50", "400x600*2 A"},
      {"No.,Width,Height\n7,30,20\n9,10,5", "30x20 7; 10x5 9"},
      {"Part #;Description;Width(W);Length(L)\n1;Side;30;20", "30x20 Side"},
      {"Name,Size\nA,20H x 30W", "30x20 A"},
      {"Length,Height\n30,20", "30x20"},
      {"Width,Depth\n30,20", "30x20"},
      {"X,Y,Copies\n30,20,2", "30x20*2"},
      {"Length,Width,Height\n600,400,18\n500,100,18", "400x600; 100x500"},
      {"Name,Size,Qty\nA,30x20,2\nB,\"10,5 × 5 cm\",1", "cm: 30x20*2 A; 10.5x5 B"},
      {"Name,Size (L x W),Qty\nA,600 x 400 x 18,2", "400x600*2 A"},
      {"Name,Size,Width,Height\nShirt,XL,30,20", "30x20 Shirt"},
      {"Name;Width;Height\n;mm;mm\nA;30;20", "mm: 30x20 A"},
      {"Name,Size,,Qty\n,Width,Height,\nA,30,20,2", "30x20*2 A"},
      {"Width,Height,Unit\n30,20,mm\n3,2,cm", "mm: 30x20; 30x20"},
      {",width,height\n0,30,20\n1,10,5", "30x20; 10x5"},
      {"Base,Altura\n30,20", "30x20"},
      {"N°;Longueur;Largeur\n1;30;20\n2;10;5", "20x30 1; 5x10 2"},
      {"Nº;Largo;Ancho;Nbre de pièces\n7;30;20;3", "20x30*3 7"},
      {"W,H,Pieces\n30,20,4.00", "30x20*4"},
      {"W,H,No. of pcs\n30,20,4", "30x20*4"},
      {"W,H,No. req'd\n30,20,4", "30x20*4"},
      {"W,H,Pieces\n30,20,4 pcs", "30x20*4"},
      {"W,H,Total qty\n30,20,4", "30x20*4"},
      {"W,H,Price per piece\n30,20,4", "30x20"},
      {"mm Width,cm Height\n30,20", "mm: 30x200"},
      {"Width ('),Height (\")\n3,20", "in: 36x20"},
      {"Width (µm),Height (µm)\n30,20", "30x20"},
  });
}

TEST_CASE("Rows that are no parts are left out, and the reader says so") {
  const std::string file =
      "Order 1042, Smith\nDate,2024-05-01\n\nName,Width,Height,Qty,Enabled,Price\n# "
      "old\nKitchen\nDoor,30,20,4,yes,3\n"
      "Lid,1,1,0,,\nRail,9,9,2,FALSE,\nName,Width,Height,Qty,Enabled,Price\n#2,10,5,,,\nTotal,,,6,,\n";
  CHECK(outcome(file) == "30x20*4 Door; 10x5 #2");
  for (const char* note : {"as a title: lines 1 and 2", "as a comment: line 5", "with no sizes: line 6",
                           "quantity of 0: line 8", "not enabled: line 9", "header: line 10",
                           "no quantity: line 11", "totals: line 12", "column \"Price\""}) {
    CHECK_THAT(remarks(file), Contains(note));
  }
  checkAll({
      {"Name,W,H,Qty\nA,30,20,4\nB,10,5,1\nTOTAL:,40,25,5", "30x20*4 A; 10x5 B"},
      {"Name,W,H,Qty\nA,30,20,4\nB,10,5,1\n,40,25,5", "30x20*4 A; 10x5 B"},
      {"W,H,Qty\n30,20,4\n,,4", "30x20*4"},
      {"W;H;Qty\n30;20;4\nSumme;;4\nPrinted on 1.5.2024", "30x20*4"},
      {"Name,W,H\nSum,30,20\nB,1,1", "30x20 Sum; 1x1 B"},
      {"W,H\n1,1\n2,2\n3,3", "1x1; 2x2; 3x3"},
      {"Name,W,H\nTotal recall,30,20", "30x20 Total recall"},
      {"Width and height in cm\nW,H\n30,20", "cm: 30x20"},
      {"Sheet size,2440x1220\nW,H\n30,20", "30x20"},
      {"Type,Name,Length,Width\nInput Panel,A,30,20\nInput Labour,Sanding,,", "20x30 A"},
  });
}

TEST_CASE("A faulty row is refused with its line and column") {
  checkAll({
      {"Name,W,H\nA,30,20\nB,abc,5", "invalid at 3:2"},
      {"Name,W,H\nA,abc,def", "invalid at 2:2"},
      {"Name,W,H\nA,30,\nB,1,1", "invalid at 2:3"},
      {"Name,W,H,Qty\nA,30,20,1\nB,,,4", "invalid at 3:2"},
      {"W,H\n30,0", "invalid at 2:2"},
      {"Qty,Width,,Height,\n2,10,1/2,3,3/4", "invalid at 2"},
      {"W,H\n#DIV/0!,20\n3,2", "invalid at 2:1"},
      {"W\tH\n3\t2\n#####\t20", "invalid at 3:1"},

      {"W,H\n-30,20", "invalid at 2:1"},
      {"W,H\n30,NaN", "invalid at 2:2"},
      {"W,H\n30,1e999", "invalid at 2:2"},
      {"W,H\n30,1/0", "invalid at 2:2"},
      {"W,H\n30,3-Apr", "invalid at 2:2"},
      {"W,H,Qty\n30,20,2.5", "invalid at 2:3"},
      {"W,H,Qty\n30,20,-1", "invalid at 2:3"},
      {"W,H,Qty\n30,20,two", "invalid at 2:3"},
      {"W,H,Qty\n30,20,99999999999", "limit at 2:3"},
      {"W,H\n29,7,10,5", "invalid at 2:3"},
      {"W,H,Label\n30,20,A\n1,250,600,", "invalid at 3:1"},
      {"W,H,Label\n29,7,21,A4", "invalid at 2:4"},
      {"Name,W,H\nA,30,20\nB;10;5", "invalid at 3:2"},
      {"W,H\n30,20\nName,Length,Width\nSheet,2440,1220", "invalid at 3"},
      {"W,H\n30,20\n200000,1", "too-wide at 3:1"},
      {"Width,Height\n", "empty"},
  });
}

TEST_CASE("A table with no header is read if there is only one way to") {
  checkAll({
      {"30,20\n10,5", "30x20; 10x5"},
      {"30 20", "30x20"},
      {"30 20\n10 5\n7 7", "30x20; 10x5; 7x7"},
      {"12,5 30,2\n10,5 5,5", "12.5x30.2; 10.5x5.5"},
      {"12,5;30,2\n10;5", "12.5x30.2; 10x5"},
      {"10 1/2\t12\n3½\t4", "10.5x12; 3.5x4"},
      {"My parts\nDoor,30,20\nLow shelf,10,5", "30x20 Door; 10x5 Low shelf"},
      {"My parts\n30 20\n10 5", "30x20; 10x5"},
      {"Door 30 20\nLow shelf 10 5", "30x20 Door; 10x5 Low shelf"},
      {"30 cm,20 cm,4\n10 cm,5 cm,1", "cm: 30x20*4; 10x5"},
      {"abc,20\n10,5\n3,3", "invalid at 1:1"},
      {",20\n10,5\n3,3", "invalid at 1:1"},
      {"Width,30,10\nHeight,20,5", "invalid at 1"},
      {"30,20\n10\n3,3", "count-mismatch at 2:1"},
      {"30,20\n3,3\n10\n3,3", "invalid at 3:2"},
  });
}

TEST_CASE("Columns that can be read in two ways are a question") {
  checkAll({
      {"30,20,4\n10,5,1", "needs-columns at 1"},
      {"1 30 20\n2 10 5", "needs-columns at 1"},
      {"30,20\n10,5,3", "needs-columns at 2"},
      {"Photo 10x15,100,150", "needs-columns at 1"},
      {"Name,Width,Qty\nA,30,2", "needs-columns at 1"},
      {"Leveys,Korkeus\n30,20", "needs-columns at 1"},
      {"Width,Height,Qantity\n30,20,2", "needs-columns at 1"},
      {"Width,Height,Order count\n30,20,2", "needs-columns at 1"},
      {"N,Width,Height\n1,30,20\n2,10,5", "needs-columns at 1"},
      {"Width,Height,Sheet qty\n30,20,2", "needs-columns at 1"},
      {"Width,Height,Wanted\n30,20,2 pcs", "needs-columns at 1"},
      {"Width,Height,Qty,Total qty\n30,20,2,6", "needs-columns at 1"},
      {"Width,Height\n30;20", "invalid at 2:1"},
      {"Width,Height,No.\n30,20,4\n10,5,2", "needs-columns at 1"},
      {"Width;Height\n30;20;4", "needs-columns at 1"},
      {"Length,Width,Height\n30,20,25", "needs-columns at 1"},
      {"Length,Width,Length,Width\n30,20,31,21", "needs-columns at 1"},
  });
  using Rows = std::vector<std::vector<std::string>>;
  CHECK(questionOf("Title\nA,B,C\n4,30,20").preview == Rows{{"A", "B", "C"}, {"4", "30", "20"}});
  CHECK(outcome("Title\nA,B,C\n4,30,20", withColumns({"quantity", "h", "w"})) == "20x30*4");
  CHECK(outcome("30,20,4\n10,5,1", withColumns({"w", "h"})) == "30x20; 10x5");
  CHECK(outcome("1;30x20;4\n2;10x5;1", withColumns({"skip", "size", "quantity"})) == "30x20*4; 10x5");
  CHECK(outcome("Width (cm),Height (cm),Enabled\n30,20,1\n1,1,0", withColumns({"h", "w", "skip"})) ==
        "cm: 20x30");
  CHECK(outcome("30,20", withColumns({"w", "h", "quantity"})) == "needs-columns at 1");
  CHECK_THAT(remarks("30,20", withColumns({"w", "w"})), Contains("Two columns"));
  CHECK_THAT(remarks("30,20", withColumns({"w", "colour"})), Contains("no role"));
  CHECK_THAT(remarks("30,20", withColumns({"w", "skip"})), Contains("a width and a height"));
}

TEST_CASE("Columns say which parts may turn") {
  checkAll({
      {"W,H,May turn\n3,2,yes\n3,2,Nein\n3,2,\n3,2,x", "3x2 turns; 3x2 stays; 3x2; 3x2 turns"},
      {"WIDTH,HEIGHT,ORIENTED\n3,2,1\n3,2,0", "3x2 stays; 3x2 turns"},
      {"W,H,Can Rotate (https://example.com/in)\n3,2,NoRotation\n3,2,AllowRotation\n3,2,AllowIfNoGrain",
       "3x2 stays; 3x2 turns; 3x2"},
      {"W,H,Grain\n3,2,L\n3,2,none\n3,2,yes\n3,2,", "3x2 stays; 3x2; 3x2 stays; 3x2"},
      {"W,H,Grain,Rotate\n3,2,L,yes", "3x2 stays"},
      {"W,H,No rotation\n3,2,yes", "3x2 stays"},
      {"W,H,Rotate 90° (Y/N)\n3,2,N", "3x2 stays"},
      {"W,H,Can be rotated\n3,2,no", "3x2 stays"},
      {"W,H,Rotate\n3,2,perhaps", "invalid at 2:3"},
  });
}

TEST_CASE("Several materials or thicknesses are a question") {
  const std::string file = "W,H,Material,Thickness\n1,1,Oak,18\n2,2,oak,18.0\n3,3,Oak,8\n4,4,MDF,18";
  const OpenQuestion question = questionOf(file);
  CHECK(question.code == "needs-material");
  CHECK(question.line == 4);
  CHECK(question.choices == std::vector<std::string>{"Oak, 18", "Oak, 8", "MDF, 18"});

  ReadOptions options = wide();
  const auto taking = [&](const char* material) {
    options.material = material;
    return outcome(file, options);
  };
  CHECK(taking("Oak, 18") == "1x1; 2x2");
  CHECK(taking("*") == "1x1; 2x2; 3x3; 4x4");
  CHECK(taking("Pine") == "needs-material at 4");
  checkAll({
      {"W,H,Material\n1,1,Oak\n2,2,", "needs-material at 3"},
      {"W,H,Material,Enabled\n1,1,Oak,true\n2,2,MDF,false", "1x1"},
      {"W,H,Material\n1,1,Chêne\n2,2,CHE\u0302NE", "1x1; 2x2"},
      {"W,H,Dicke\n1,1,18\n2,2,8", "needs-material at 3"},
      {"W,H,Species\n1,1,Oak\n2,2,Pine", "needs-material at 3"},
  });
}

TEST_CASE("A list with no strip width asks for one") {
  CHECK(outcome("W,H\n30,20", {}) == "needs-width");
  CHECK_THAT(remarks("W (cm),H (cm)\n30,20", {}), Contains("strip's width, in cm"));
  CHECK(readJob("Roll width:;1,37 m\nW (cm);H (cm)\n30;20").job.width == Decimal(137));
  CHECK(readJob("W,H,Strip width\n30,20,61\n3,2,61").job.width == Decimal(61));
  CHECK(readJob("Roll width,61\nW,H\n30,20", {.width = Decimal(50)}).job.width == Decimal(50));
  CHECK(outcome("W,H,Strip width\n30,20,61\n3,2,50", {}) == "needs-width at 3:3");
}
