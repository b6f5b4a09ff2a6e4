//! Writing JSON, byte for byte as `serde_json` does.
//!
//! A report is a hundred thousand short pieces, and `serde_json` spends a quarter of an analysis on calls that copy them.
//! Here they are copied a word at a time. Floats, and strings that need escapes, are left to that crate.

use std::io::{self, Write};

use serde::ser::{self, Serialize, Serializer};
use serde_json::Error;

/// For a value whose maps have strings or integers as keys.
pub fn json(value: &impl Serialize) -> String {
    let mut writer = Writer { bytes: Vec::new(), out: None };
    value.serialize(&mut writer).expect("nothing fails in memory");
    String::from_utf8(writer.bytes).expect("JSON is UTF-8")
}

/// The same, handed over in pieces, since a report can have hundreds of megabytes.
pub fn write_json(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let mut writer = Writer { bytes: Vec::new(), out: Some(out) };
    value.serialize(&mut writer)?;
    Ok(writer.hand_over()?)
}

/// A piece of this size stays in the cache.
const PIECE: usize = 1 << 16;

/// Each element is followed by a comma, and a closing bracket takes the last one back.
struct Writer<'a> {
    bytes: Vec<u8>,
    out: Option<&'a mut dyn Write>,
}

/// Whether one of eight bytes is a quote, a backslash or a control character.
#[inline(always)]
fn needs_escape(word: [u8; 8]) -> bool {
    const ONES: u64 = u64::MAX / 255;
    // Subtracting sets the top bit of the first byte that is below the bound, and of none if there is no such byte.
    let below = |word: u64, bound: u64| word.wrapping_sub(bound * ONES) & !word;
    let word = u64::from_le_bytes(word);
    (below(word, 0x20) | below(word ^ (0x22 * ONES), 1) | below(word ^ (0x5c * ONES), 1)) & (0x80 * ONES) != 0
}

/// Copies from N to 3N bytes as three pieces, which may overlap, and tells whether none of them needs an escape.
#[inline(always)]
fn copy_short<const N: usize>(bytes: &[u8], slot: &mut [u8]) -> bool {
    let mut copy = |start: usize| {
        let mut word = [b' '; 8];
        word[..N].copy_from_slice(&bytes[start..][..N]);
        slot[start..][..N].copy_from_slice(&word[..N]);
        !needs_escape(word)
    };
    copy(0) & copy((bytes.len() - N) / 2) & copy(bytes.len() - N)
}

impl Writer<'_> {
    fn hand_over(&mut self) -> Result<(), Error> {
        if let Some(out) = &mut self.out {
            out.write_all(&self.bytes).map_err(Error::io)?;
            self.bytes.clear();
        }
        Ok(())
    }

    /// The first `length` of a fixed number of bytes, which takes no call.
    #[inline(always)]
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize) {
        let start = self.bytes.len();
        self.bytes.extend_from_slice(&bytes);
        self.bytes.truncate(start + length);
    }

    fn string(&mut self, text: &str) -> Result<(), Error> {
        let (bytes, start) = (text.as_bytes(), self.bytes.len());
        let is_plain = if bytes.len() > 24 {
            self.bytes.push(b'"');
            self.bytes.extend_from_slice(bytes);
            self.bytes.push(b'"');
            let words = bytes.as_chunks::<8>().0.iter().chain(bytes.last_chunk());
            words.fold(true, |is_plain, &word| is_plain & !needs_escape(word))
        } else {
            self.bytes.extend_from_slice(&[b'"'; 32]);
            let slot = &mut self.bytes[start + 1..];
            let is_plain = match bytes.len() {
                0 => true,
                1..4 => copy_short::<1>(bytes, slot),
                4..8 => copy_short::<4>(bytes, slot),
                _ => copy_short::<8>(bytes, slot),
            };
            self.bytes.truncate(start + bytes.len() + 2);
            is_plain
        };
        if is_plain {
            return Ok(());
        }
        self.bytes.truncate(start);
        self.plainly(text)
    }

    #[inline(never)]
    fn plainly<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        serde_json::to_writer(&mut self.bytes, value)
    }

    /// The name of a field or a variant, and its colon.
    #[inline(never)]
    fn name(&mut self, name: &str) -> Result<(), Error> {
        self.string(name).map(|()| self.bytes.push(b':'))
    }

    /// The same. The names in a number come ten thousand times, and compile to a constant.
    #[inline(always)]
    fn key(&mut self, name: &'static str) -> Result<(), Error> {
        match name {
            "re" => self.put(*b"\"re\":   ", 5),
            "im" => self.put(*b"\"im\":   ", 5),
            "radius" => self.put(*b"\"radius\":", 9),
            _ => return self.name(name),
        }
        Ok(())
    }

    #[inline(always)]
    fn element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        value.serialize(&mut *self).map(|()| self.bytes.push(b','))
    }

    fn open(&mut self, bracket: u8) -> &mut Self {
        self.bytes.push(bracket);
        self
    }

    fn close(&mut self, bracket: u8) -> Result<(), Error> {
        match self.bytes.last_mut() {
            Some(comma @ b',') => *comma = bracket,
            _ => self.bytes.push(bracket),
        }
        if self.bytes.len() < PIECE { Ok(()) } else { self.hand_over() }
    }
}

macro_rules! plain {
    ($($method:ident $type:ty),*) => {$(
        fn $method(self, value: $type) -> Result<(), Error> {
            self.plainly(&value)
        }
    )*};
}

impl Serializer for &mut Writer<'_> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    plain!(serialize_bool bool, serialize_char char, serialize_bytes &[u8], serialize_f32 f32, serialize_f64 f64);
    plain!(serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128);
    plain!(serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128);

    fn serialize_str(self, text: &str) -> Result<(), Error> {
        self.string(text)
    }

    fn serialize_unit(self) -> Result<(), Error> {
        self.plainly(&())
    }

    fn serialize_none(self) -> Result<(), Error> {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<(), Error> {
        value.serialize(self)
    }

    fn serialize_unit_struct(self, _: &str) -> Result<(), Error> {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Result<(), Error> {
        self.string(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Result<(), Error> {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T>(self, _: &str, _: u32, variant: &str, value: &T) -> Result<(), Error>
    where
        T: Serialize + ?Sized,
    {
        self.open(b'{').name(variant)?;
        self.element(value)?;
        self.close(b'}')
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Error> {
        Ok(self.open(b'['))
    }

    fn serialize_tuple(self, _: usize) -> Result<Self, Error> {
        Ok(self.open(b'['))
    }

    fn serialize_tuple_struct(self, _: &str, _: usize) -> Result<Self, Error> {
        Ok(self.open(b'['))
    }

    fn serialize_tuple_variant(self, _: &str, _: u32, variant: &str, _: usize) -> Result<Self, Error> {
        self.open(b'{').name(variant)?;
        Ok(self.open(b'['))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self, Error> {
        Ok(self.open(b'{'))
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<Self, Error> {
        Ok(self.open(b'{'))
    }

    fn serialize_struct_variant(self, _: &str, _: u32, variant: &str, _: usize) -> Result<Self, Error> {
        self.open(b'{').name(variant)?;
        Ok(self.open(b'{'))
    }
}

/// Each trait with its method, that method's key if it has one, and the brackets that end it.
macro_rules! compounds {
    ($($trait:ident $method:ident($($key:ident)?) $($bracket:literal)*;)*) => {$(
        impl ser::$trait for &mut Writer<'_> {
            type Ok = ();
            type Error = Error;

            #[inline(always)]
            fn $method<T: Serialize + ?Sized>(&mut self, $($key: &'static str,)? value: &T) -> Result<(), Error> {
                $(self.key($key)?;)?
                self.element(value)
            }

            fn end(self) -> Result<(), Error> {
                $(self.close($bracket)?;)*
                Ok(())
            }
        }
    )*};
}

compounds! {
    SerializeSeq serialize_element() b']';
    SerializeTuple serialize_element() b']';
    SerializeTupleStruct serialize_field() b']';
    SerializeTupleVariant serialize_field() b']' b'}';
    SerializeStruct serialize_field(key) b'}';
    SerializeStructVariant serialize_field(key) b'}' b'}';
}

impl ser::SerializeMap for &mut Writer<'_> {
    type Ok = ();
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        let start = self.bytes.len();
        key.serialize(&mut **self)?;
        if self.bytes.get(start).is_some_and(|&first| first != b'"') {
            self.bytes.insert(start, b'"');
            self.bytes.push(b'"');
        }
        self.bytes.push(b':');
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        self.element(value)
    }

    fn end(self) -> Result<(), Error> {
        self.close(b'}')
    }
}
