// ---- Reading: bytes to rows of integers ----
#include <algorithm>
#include <cstdio>
#include <string>
#include <vector>

namespace aerobatics {

// The reason why a file is rejected. `line` is 0 if the message is about the whole file.
struct Refusal {
  int line;
  std::string message;
  // True if the file has the right count and layout of numbers, but their values break a rule.
  bool isAboutValues;
};

inline Refusal malformed(int line, const std::string& message) { return Refusal{line, message, false}; }

inline std::string describe(const std::string& file, const Refusal& refusal) {
  return file + (refusal.line > 0 ? ", line " + std::to_string(refusal.line) : "") + ": " + refusal.message;
}

// A non-blank line of the file.
struct Row {
  int line;
  bool isIntegers;
  std::vector<long long> values;
};

struct Rows {
  std::vector<Row> rows;
  // Harmless format deviations, which only strict mode rejects.
  std::vector<Refusal> quirks;
};

inline std::string readBytes(std::FILE* file) {
  const size_t limit = 1 << 20;
  if (!file) throw malformed(0, "cannot be opened");
  std::string bytes;
  char piece[1 << 14];
  while (const size_t count = std::fread(piece, 1, sizeof piece, file)) {
    bytes.append(piece, count);
    if (bytes.size() > limit) throw malformed(0, "the file is over the size limit of 1 MiB");
  }
  if (std::ferror(file)) throw malformed(0, "cannot be read");
  return bytes;
}

// Detects UTF-16 by its byte-order mark, or by ASCII characters that alternate with zero bytes.
// `low` is the offset of a code unit's low byte: 0 for little-endian, and 1 for big-endian.
inline bool isUtf16(const std::string& bytes, size_t low) {
  if (bytes.compare(0, 2, low == 0 ? "\xff\xfe" : "\xfe\xff") == 0) return true;
  const size_t length = std::min<size_t>(bytes.size(), 8);
  if (length != 6 && length != 8) return false;
  for (size_t at = 0; at < length; at += 2) {
    const char c = bytes[at + low];
    if (bytes[at + 1 - low] != 0 || !(c == '\t' || c == '\n' || c == '\r' || (c >= ' ' && c <= '~'))) return false;
  }
  return true;
}

// Decodes sequences of up to three bytes, which covers every character of a valid file. Others become U+FFFD.
inline std::u16string decodeUtf8(const std::string& bytes) {
  std::u16string text;
  for (size_t at = 0; at < bytes.size();) {
    const unsigned lead = static_cast<unsigned char>(bytes[at++]);
    const int tail = lead >> 5 == 0x6 ? 1 : lead >> 4 == 0xe ? 2 : 0;
    unsigned code = tail > 0 ? lead & (0x3f >> tail) : lead;
    int read = 0;
    for (; read < tail && at < bytes.size() && (bytes[at] & 0xc0) == 0x80; read++) {
      code = code << 6 | (bytes[at++] & 0x3f);
    }
    const bool isValid = tail == 0 ? code < 0x80 : read == tail && code >= (tail == 1 ? 0x80u : 0x800u);
    text += static_cast<char16_t>(isValid ? code : 0xfffd);
  }
  return text;
}

inline std::u16string decode(const std::string& bytes, std::vector<Refusal>& quirks) {
  std::u16string text;
  if (isUtf16(bytes, 0) || isUtf16(bytes, 1)) {
    if (bytes.size() % 2 == 1) throw malformed(0, "this UTF-16 file is cut short");
    const size_t low = isUtf16(bytes, 0) ? 0 : 1;
    for (size_t at = 0; at < bytes.size(); at += 2) {
      text += static_cast<char16_t>((bytes[at + low] & 0xff) | (bytes[at + 1 - low] & 0xff) << 8);
    }
    quirks.push_back(malformed(0, "the file is UTF-16, not ASCII"));
  } else {
    text = decodeUtf8(bytes);
  }
  if (text.empty() || text[0] != 0xfeff) return text;
  quirks.push_back(malformed(1, "the file starts with a byte-order mark"));
  return text.substr(1);
}

// Removes a final Ctrl-Z character and any whitespace after it. Returns whether there was one.
inline bool dropClosingCtrlZ(std::u16string& text) {
  const size_t last = text.find_last_not_of(
      u"\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
      u"\u2028\u2029\u202f\u205f\u3000\ufeff");
  if (last == std::u16string::npos || text[last] != 0x1a) return false;
  text.resize(last);
  return true;
}

// Maps a Unicode space, minus sign or full-width digit, as in text pasted from a web page, to ASCII.
inline char16_t lookalikeToAscii(char16_t c) {
  if (c == 0xa0 || c == 0x2007 || c == 0x2009 || c == 0x202f || c == 0x3000) return u' ';
  if (c == 0x2212 || c == 0xff0d) return u'-';
  return c >= 0xff10 && c <= 0xff19 ? static_cast<char16_t>(u'0' + (c - 0xff10)) : c;
}

inline Row readRow(const std::u16string& text, int line, std::vector<Refusal>& quirks) {
  const long long outOfEveryRange = 1000000000;
  Row row{line, true, {}};
  for (size_t at = 0; at < text.size(); at++) {
    if (text[at] == ' ' || text[at] == '\t') continue;
    const size_t start = at;
    if (text[at] == '-' || text[at] == '+') at++;
    const size_t digits = at;
    long long size = 0;
    for (; at < text.size() && text[at] >= '0' && text[at] <= '9'; at++) {
      size = std::min(outOfEveryRange, 10 * size + (text[at] - '0'));
    }
    if (at == digits || (at < text.size() && text[at] != ' ' && text[at] != '\t')) return Row{line, false, {}};
    if (quirks.empty() && (text[start] == '+' || (text[digits] == '0' && at - start > 1))) {
      quirks.push_back(malformed(line, "a number has a needless sign or leading zero"));
    }
    row.values.push_back(text[start] == '-' ? -size : size);
  }
  return row;
}

// Returns at least one row, or throws. Unicode lookalikes of ASCII characters are accepted only in input files.
inline Rows readRows(const std::string& bytes, bool isInput) {
  Rows file;
  std::u16string text = decode(bytes, file.quirks);
  const bool hasCtrlZ = dropClosingCtrlZ(text);
  int line = 0;
  const auto note = [&](int where, const char* quirk) {
    if (file.quirks.empty()) file.quirks.push_back(malformed(where, quirk));
  };
  for (size_t at = 0; at <= text.size(); at++) {
    line++;
    std::u16string lineText;
    for (; at < text.size() && text[at] != '\r' && text[at] != '\n'; at++) {
      lineText += isInput ? lookalikeToAscii(text[at]) : text[at];
      if (lineText.back() != text[at]) note(line, "found a space, minus or digit that is not ASCII");
    }
    if (text.compare(at, 2, u"\r\n") == 0) {
      at += 1;
    } else if (text.compare(at, 1, u"\r") == 0) {
      note(line, "the line ends with a lone CR, not LF or CRLF");
      // Text-mode streams on Windows turn a printed CRLF into CR CR LF, which counts as one line ending.
      if (text.compare(at, 3, u"\r\r\n") == 0) at += 2;
    }
    const Row row = readRow(lineText, line, file.quirks);
    if (row.isIntegers && row.values.empty()) continue;
    const int expectedLine = static_cast<int>(file.rows.size()) + 1;
    if (line > expectedLine) note(expectedLine, "the line is blank");
    file.rows.push_back(row);
  }
  if (hasCtrlZ) note(line, "the file ends with a Ctrl-Z");
  if (file.rows.empty()) throw malformed(0, "the file is empty");
  return file;
}

}  // namespace aerobatics
