#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "vocabulary.hpp"

namespace snugpack::read {

/// The words of a text, in lower case and without accents or punctuation: "Höhe (mm)" is "hohe mm".
std::string foldWords(std::string_view text);

/// "partWidth" as "part Width".
std::string withWordsApart(std::string_view name);

/// Whether a word or phrase, as `foldWords` gives it, has this meaning.
bool means(std::string_view folded, Term term);

/// Whether it has any.
bool isKnownWord(std::string_view folded);

using Words = std::vector<std::string>;

/// The folded words of a text. Parts compounds such as "Zuschnittbreite", and scripts that have no spaces.
Words wordsIn(std::string_view text);

bool anyMeans(const Words& words, Term term);
/// Whether the first word or two of a text have this meaning.
bool startsWithPhrase(std::string_view text, Term term);
std::string phraseOf(const Words& words, std::size_t from = 0);

}  // namespace snugpack::read
