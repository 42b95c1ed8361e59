/** The little of glTF's JSON that is read here. The rest passes through to three's loader as it is. */
import * as v from 'valibot';
import { parseJson } from '../files/json.ts';

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const name = v.fallback(v.optional(v.string()), undefined);

function listOf<Item extends v.GenericSchema>(
  item: Item,
): v.OptionalSchema<v.ArraySchema<Item, undefined>, () => never[]> {
  return v.optional(v.array(item), (): never[] => []);
}

/** A part of a node's transform. JSON has no NaN, so an exporter writes `null` for one. */
function numbers(count: number): v.GenericSchema<number[] | undefined> {
  return v.optional(v.pipe(v.array(v.number()), v.minLength(count, `must have ${count} numbers`)));
}

const span = v.looseObject({ buffer: index, byteOffset: v.optional(index, 0), byteLength: index });
export const meshoptExtensions = ['EXT_meshopt_compression', 'KHR_meshopt_compression'] as const;
export const dracoExtension = 'KHR_draco_mesh_compression';
export const basisExtension = 'KHR_texture_basisu';
export const glossExtension = 'KHR_materials_pbrSpecularGlossiness';

/** An object that a model can do without, so that a malformed one counts as absent. */
function perhaps<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.SchemaWithFallback<v.OptionalSchema<v.LooseObjectSchema<Entries, undefined>, undefined>, undefined> {
  return v.fallback(v.optional(v.looseObject(entries)), undefined);
}

const gloss = perhaps({ glossinessFactor: v.optional(v.number(), 1) });
const channel = v.looseObject({ target: v.looseObject({ node: v.optional(index) }) });

const gltfSchema = v.looseObject({
  asset: v.looseObject({ copyright: name, extras: perhaps({ author: name, license: name, source: name }) }),
  extensions: perhaps({ KHR_materials_variants: perhaps({ variants: listOf(v.looseObject({ name })) }) }),
  extensionsUsed: listOf(v.string()),
  extensionsRequired: listOf(v.string()),
  buffers: listOf(v.looseObject({ uri: v.optional(v.string()), byteLength: index })),
  bufferViews: listOf(
    v.looseObject({
      ...span.entries,
      extensions: v.optional(
        v.looseObject({
          EXT_meshopt_compression: v.optional(span),
          KHR_meshopt_compression: v.optional(span),
        }),
      ),
    }),
  ),
  images: listOf(
    v.looseObject({ name, mimeType: name, uri: v.optional(v.string()), bufferView: v.optional(index) }),
  ),
  textures: listOf(
    v.looseObject({
      source: v.optional(index),
      extensions: perhaps({ [basisExtension]: perhaps({ source: index }) }),
    }),
  ),
  materials: listOf(
    v.looseObject({ pbrMetallicRoughness: perhaps({}), extensions: perhaps({ [glossExtension]: gloss }) }),
  ),
  animations: listOf(v.looseObject({ name, channels: v.fallback(v.array(channel), []) })),
  meshes: listOf(v.looseObject({ name })),
  nodes: listOf(
    v.looseObject({
      name,
      children: listOf(index),
      mesh: v.optional(index),
      camera: v.optional(index),
      matrix: numbers(16),
      translation: numbers(3),
      rotation: numbers(4),
      scale: numbers(3),
      extensions: v.optional(v.looseObject({})),
    }),
  ),
  scene: v.optional(index, 0),
  scenes: listOf(v.looseObject({ nodes: listOf(index) })),
});

export type Gltf = v.InferOutput<typeof gltfSchema>;
/** A run of bytes in a buffer. */
export type Span = v.InferOutput<typeof span>;

/** What three's loader reads, with the decoders and rewriting here, and what can be done without. */
const readable = new RegExp(
  `^(${[
    dracoExtension,
    basisExtension,
    glossExtension,
    ...meshoptExtensions,
    'KHR_(mesh_quantization|texture_transform|lights_punctual|animation_pointer)',
    'KHR_materials_(anisotropy|clearcoat|diffuse_roughness|dispersion|emissive_strength|ior|iridescence)',
    'KHR_materials_(sheen|specular|transmission|unlit|variants|volume)',
    'EXT_(materials_bump|mesh_gpu_instancing|texture_avif|texture_webp)',
  ].join('|')})$`,
);

export function isReadable(extension: string): boolean {
  return readable.test(extension);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (!text.trimStart().startsWith('{')) throw new Error('it is not a glTF file');
    // Slower, but it tells the line and column.
    return parseJson(text);
  }
}

/** Reads a glTF file's JSON, or throws the reason why it cannot be used. */
export function readGltf(text: string): Gltf {
  const json = parse(text);
  if (!v.is(v.object({ asset: v.object({ version: v.string() }) }), json)) {
    throw new Error('it is not a glTF file: it has no asset.version');
  }
  const { version } = json.asset;
  if (!version.startsWith('2.')) throw new Error(`it is glTF ${version}, and only glTF 2 can be read`);

  const result = v.safeParse(gltfSchema, json, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const fault = issue.type === 'min_length' ? issue.message : `may not be ${issue.received}`;
    throw new Error(`${v.getDotPath(issue)?.replace(/\.(\d+)/g, '[$1]')} ${fault}`);
  }
  const unreadable = result.output.extensionsRequired.filter((extension) => !isReadable(extension));
  if (unreadable.length > 0) {
    throw new Error(
      `it needs ${unreadable.join(' and ')}, which Tickwork cannot read. Export it without that`,
    );
  }
  return result.output;
}
