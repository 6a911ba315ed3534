#include <iconv.h>

#include <catch2/catch.hpp>

#include "read/text/vocabulary.hpp"
#include "reading.hpp"

using namespace snugpack;
using namespace snugpack::testing;
using Catch::Contains;

namespace {

std::optional<std::string> converted(std::string text, const std::string& from, const std::string& to) {
  iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string result(4 * text.size(), '\0');
  char* in = text.data();
  char* out = result.data();
  std::size_t unread = text.size();
  std::size_t room = result.size();
  iconv(converter, &in, &unread, &out, &room);
  iconv_close(converter);
  return unread == 0 ? std::optional(result.substr(0, result.size() - room)) : std::nullopt;
}

}  // namespace

TEST_CASE("The vocabulary has words for every term, once and in order") {
  std::size_t index = 0;
  for (const read::Meaning& meaning : read::vocabulary()) {
    CAPTURE(meaning.words);
    CHECK(static_cast<std::size_t>(meaning.term) == index++);
    CHECK_THAT('|' + std::string(meaning.words) + '|', !Contains("||"));
  }
}

TEST_CASE("Names of columns, units and answers are known in every language") {
  const auto [header, no] = GENERATE(table<const char*, const char*>({
      {"Nome;Lunghezza (mm);Larghezza (mm);Q.tà;Può ruotare;Materiale;Spessore", "No"},
      {"Peça;Comprimento em mm;Largura em mm;Qtde;Pode girar;Material;Espessura", "Não"},
      {"Onderdeel;Zaaglengte mm;Zaagbreedte mm;Aantal;Draaien;Materiaal;Dikte", "nee"},
      {"Nazwa elementu;DŁUGOŚĆ [mm];Szerokość [mm];Ilość szt.;Obrót;Materiał;Grubość", "nie"},
      {"Наименование детали;Длина в мм;ШИРИНА, мм;Кол-во, шт.;Вращать;Материал;Толщина", "Нет"},
      {"Назва;Довжина, мм;Ширина, мм;Кількість;Обертання;Матеріал;Товщина", "ні"},
      {"Parça Adı;Boy (mm);En (mm);Adet;Döndür;Malzeme;KALINLIK", "Hayır"},
      {"板件名称;开料长度（毫米）;开料宽度mm;数量(块);可旋转;材质;厚度", "否"},
      {"部材名;長さ（ｍｍ）;幅㎜;枚数;回転;材質;板厚", "×"},
  }));
  CAPTURE(header);
  CHECK(outcome(std::string(header) + "\nA;600;400;2;" + no + ";Iroko;18", onSheets()) ==
        "mm: 400x600*2 A <Iroko 18> stays");
}

TEST_CASE("Typed lines and remarks are read in other scripts, and full-width digits too") {
  checkAll({
      {"Бок 72х56 см - 2 шт.", "cm: 72x56*2 Бок"},
      {"Размеры в мм\n720х560", "mm: 720x560"},
      {"Размер (ДхШ);Шт\n720х560;2\nИтого;2", "560x720*2"},
      {"品名,幅,高さ\n棚板１,２８０．５,６００", "280.5x600 棚板１"},
      {"名称，宽，高\n门，３０，２０", "30x20 门"},
      {"６００ｘ４００　２枚", "600x400*2"},
  });
  CHECK(readSize("１２．５ｃｍ", "mm") == Decimal(125));
}

TEST_CASE("A code page is guessed from its labels alone") {
  const auto [encoding, labels] = GENERATE(table<std::string, std::vector<std::string>>({
      {"windows-1252", {"Tür"}},
      {"windows-1252", {"Côté", "Étagère", "À côté"}},
      {"windows-1252", {"“Door”", "Shelf ½", "Café’s sign"}},
      {"windows-1252", {"Låg", "Skuffe små", "Ø12"}},
      {"windows-1250", {"Półka", "Ściana"}},
      {"windows-1250", {"Dvířka", "Záda", "Bočnice šuplíku"}},
      {"windows-1254", {"Kapı", "Çekmece"}},
      {"windows-1251", {"Бок"}},
      {"windows-1251", {"ЛДСП", "Кришка", "Полиця"}},
      {"koi8-r", {"Полка", "Дверь"}},
      {"ibm866", {"Полка", "Дверь"}},
      {"euc-jp", {"天板", "たな板", "ドア"}},
  }));
  std::string text = "Name,W,H\n";
  for (const std::string& label : labels) text += label + ",3,2\n";
  CAPTURE(text);
  const Reading reading = readJob(converted(text, "utf-8", encoding).value_or(""), wide());
  CHECK(converted(converted(text, "utf-8", encoding).value_or(""), reading.encoding.name, "utf-8") == text);
  CHECK(reading.encoding.guessed);
  CHECK(reading.job == readJob(text, wide()).job);
  CHECK_THAT(encodings(), Catch::VectorContains(encoding));
}

TEST_CASE("A list that is written in a code page of two bytes is read") {
  const auto [encoding, text] = GENERATE(table<std::string, std::string>({
      {"gbk", "名称,长度,宽度,数量\n侧板,600,400,2"},
      {"big5", "名稱,長度,寬度,數量\n抽屜,600,400,2\n層板,500,300,1"},
      {"shift_jis", "部材名,長さ,幅,枚数\n側板,600,400,2"},
      {"euc-kr", "이름,길이,너비,수량\n옆판,600,400,2\n선반,500,300,1"},
  }));
  const Reading reading = readJob(converted(text, "utf-8", encoding).value_or(""), wide());
  CHECK(reading.encoding.name == encoding);
  CHECK(reading.job == readJob(text, wide()).job);
}

TEST_CASE("Labels too few for a right guess keep their sizes, and are read once the code page is named") {
  const auto [encoding, label] = GENERATE(table<std::string, std::string>(
      {{"gbk", "侧板"}, {"big5", "抽屜"}, {"shift_jis", "側板"}, {"euc-kr", "선반"}}));
  const std::string file = converted("Name,W,H\n" + label + ",3,2", "utf-8", encoding).value_or("");
  CHECK_THAT(outcome(file), Catch::StartsWith("3x2 "));
  CHECK_THAT(remarks(file), Contains("its letters were read as"));
  ReadOptions options = wide();
  options.encoding = encoding;
  CHECK(outcome(file, options) == "3x2 " + label);
}

TEST_CASE("A program's own guesser and transcoder take the place of the system's") {
  ReadOptions options = wide();
  options.guessEncoding = [](std::string_view) { return "CP932"; };
  options.transcode = [](std::string_view, const std::string& name) { return "3x2 " + name; };
  CHECK(outcome("\xE9", options) == "3x2 shift_jis");
}

TEST_CASE("A code page that the user names is taken, or refused by name") {
  ReadOptions options = wide();
  const std::string file = "Name,W,H\nTet\xF5,3,2";
  options.encoding = "windows-1252";
  CHECK(outcome(file, options) == "3x2 Tetõ");
  options.encoding = "Windows-1250";
  CHECK(outcome(file, options) == "3x2 Tető");
  CHECK_FALSE(readJob(file, options).encoding.guessed);
  CHECK(outcome("\uFEFFName,W,H\nTür,3,2", options) == "3x2 Tür");
  options.encoding = "utf-8";
  CHECK_THAT(remarks(file, options), Contains("not valid as utf-8"));
  options.encoding = "klingon";
  CHECK_THAT(remarks(file, options), Contains("\"klingon\" is not known"));
  CHECK(readJob("3x2 é", wide()).encoding.name == "utf-8");
  CHECK(readJob("3x2 é", wide()).notes.empty());
  CHECK(questionOf("\xC1\xEE\xEA,3,2,1", wide()).encoding.name == "windows-1251");
}
