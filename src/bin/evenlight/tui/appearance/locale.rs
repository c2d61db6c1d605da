//! Whether a locale's name means UTF-8.

/// In glibc, a name with no encoding, such as `de_DE`, means an older one for these languages.
/// Every language added since has been UTF-8.
const OLDER_LANGUAGES: &str = "aa af an ar ast be bg br bs ca cs cy da de el en es et eu fi fo fr \
    ga gd gl gv he hr hsb hu id is it ka kk kl ku kw lg lt lv mg mi mk ms mt nb nl nn oc om pl pt \
    ro ru sk sl so sq st sv tg th tl tr uk uz wa xh yi zh zu";
/// So have these later locales of the older languages.
const LATER_LOCALES: &str = "aa_er aa_er@saaho aa_et ar_in ar_ss be_by@latin ca_es@valencia en_ag \
    en_il en_in en_ng en_zm es_cu nl_aw om_et so_et sq_mk uz_uz@cyrillic";

/// It goes by the name alone, in lower case: over SSH, the locale is often not installed.
pub(super) fn is_utf8(name: &str) -> bool {
    let is_in = |list: &str, word| list.split(' ').any(|listed| listed == word);
    match name.split_once('_') {
        Some((language, _)) if !name.contains('.') => {
            !is_in(OLDER_LANGUAGES, language) || is_in(LATER_LOCALES, name)
        }
        _ => name.replace('-', "").contains("utf8"),
    }
}
