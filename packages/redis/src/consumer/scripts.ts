// Each script takes the stream and the dead-letter stream as keys. Its first arguments are the same too.
import { BASICS, MAX_FIELDS } from '../connection/lua';

const CONTEXT = `
local key, deadKey = KEYS[1], KEYS[2]
local group, me, claimAfter, maxDeliveries = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
-- Redis has no pending entry without an owner, so this one owns what was handed back.
local NOBODY = 'millrace:returned'

local function setOfArguments(first)
  local set = {}
  for i = first, #ARGV do set[ARGV[i]] = true end
  return set
end

-- Rows of ID, owner, idle time and deliveries. A group that is gone has none.
local function mine(from, to)
  local rows = redis.pcall('XPENDING', key, group, from, to, 2147483647, me)
  if rows.err and not rows.err:find('NOGROUP') then error(rows) end
  return rows
end

-- Dated 1970, the entry is overdue for every consumer.
local function release(id, deliveries)
  redis.call('XCLAIM', key, group, NOBODY, 0, id, 'TIME', 0, 'RETRYCOUNT', deliveries, 'JUSTID')
end

local function bury(id, deliveries)
  local entry = redis.call('XRANGE', key, id, id)[1]
  if entry then
    local fields = entry[2]
    if #fields > 2 * ${MAX_FIELDS} then fields = {'millrace:fields', cjson.encode(fields)} end
    for _, item in ipairs({
      'millrace:version', 1, 'millrace:key', key, 'millrace:group', group,
      'millrace:id', id, 'millrace:deliveries', deliveries,
    }) do fields[#fields + 1] = item end
    redis.call('XADD', deadKey, '*', unpack(fields))
  end
  redis.call('XACK', key, group, id)
end
`;

/** Takes `start`. Makes the group if need be, forgets dead consumers, and returns `start` as an ID. */
export const JOIN = `${BASICS}${CONTEXT}
local start, exists = ARGV[5], check(key)
check(deadKey)
if start == '$' then
  start = exists and record(redis.call('XINFO', 'STREAM', key))['last-generated-id'] or '0'
end
-- Look first: a server that is out of memory refuses XGROUP CREATE, just when it needs its consumers.
for _, other in ipairs(exists and records(redis.call('XINFO', 'GROUPS', key)) or {}) do
  if other.name == group then
    for _, consumer in ipairs(records(redis.call('XINFO', 'CONSUMERS', key, group))) do
      if consumer.pending == 0 and consumer.idle > tonumber(claimAfter) then
        redis.call('XGROUP', 'DELCONSUMER', key, group, consumer.name)
      end
    end
    return start
  end
end
redis.call('XGROUP', 'CREATE', key, group, start, 'MKSTREAM')
return start`;

/**
 * Takes a cursor, a count, whether a suspect may be taken, and the IDs that are held. Claims one page of
 * overdue entries, and returns the next cursor (`-` at the end), whether a suspect was left, and the entries.
 *
 * A suspect is an entry with one delivery left whose consumer died. Taken one at a time, an entry that kills
 * its process does not take the rest of its batch to the dead letters.
 *
 * `XAUTOCLAIM` would not do: it tells neither the owner nor the deliveries, and takes what is held here too.
 */
export const CLAIM = `${CONTEXT}
local PAGE = 256
local cursor, count, takesSuspect, held = ARGV[5], tonumber(ARGV[6]), ARGV[7] == 'true', setOfArguments(8)
local rows = redis.call('XPENDING', key, group, 'IDLE', claimAfter, cursor, '+', PAGE)
local entries, leftSuspect = {}, 0
for _, row in ipairs(rows) do
  if #entries == count then return {cursor, leftSuspect, entries} end
  local id, owner, _, deliveries = unpack(row)
  local isSuspect = owner ~= NOBODY and deliveries + 1 == maxDeliveries
  cursor = '(' .. id
  if held[id] then -- Only its renewal is late.
  elseif deliveries >= maxDeliveries then bury(id, deliveries)
  elseif isSuspect and not takesSuspect then leftSuspect = 1
  else
    -- For an entry that was deleted, this gives nothing, and takes it off the pending list.
    local entry = redis.call('XCLAIM', key, group, me, 0, id)[1]
    if entry then
      entries[#entries + 1] = {id, entry[2], deliveries + 1, isSuspect and 1 or 0}
      if isSuspect then takesSuspect = false end
    end
  end
end
return {#rows == PAGE and cursor or '-', leftSuspect, entries}`;

/** Takes IDs, and resets the idle time of those that are still this consumer's. */
export const RENEW = `${CONTEXT}
local held = setOfArguments(5)
for _, row in ipairs(mine('-', '+')) do
  if held[row[1]] then redis.call('XCLAIM', key, group, me, 0, row[1], 'JUSTID') end
end`;

/** Takes the IDs of entries that failed. */
export const NACK = `${CONTEXT}
for i = 5, #ARGV do
  local row = mine(ARGV[i], ARGV[i])[1]
  if row then (row[4] >= maxDeliveries and bury or release)(row[1], row[4]) end
end`;

/** Takes the IDs of entries that were not tried, so this delivery does not count. */
export const HAND_BACK = `${CONTEXT}
for i = 5, #ARGV do
  local row = mine(ARGV[i], ARGV[i])[1]
  if row then release(row[1], row[4] - 1) end
end`;

/**
 * Takes this consumer's age and the IDs that it holds. Hands back what Redis sent it in a reply that was lost.
 * Older entries are those of an earlier consumer of the same name, which may still be finishing them.
 */
export const HAND_BACK_STRAYS = `${CONTEXT}
local age, held = tonumber(ARGV[5]), setOfArguments(6)
for _, row in ipairs(mine('-', '+')) do
  if not held[row[1]] and row[3] <= age then release(row[1], row[4] - 1) end
end`;

/** Deleting a consumer drops its pending entries, so one that has any stays. */
export const LEAVE = `${CONTEXT}
if #mine('-', '+') == 0 then redis.pcall('XGROUP', 'DELCONSUMER', key, group, me) end`;
