// The browser's own storage: one record for each calculator, under its address. IndexedDB, since tables can be large.

const storeName = 'work';

const opened = new Promise((resolve, reject) => {
  const request = indexedDB.open('cprisk', 1);
  request.onupgradeneeded = () => request.result.createObjectStore(storeName);
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function transact(mode, act) {
  const transaction = (await opened).transaction(storeName, mode);
  const request = act(transaction.objectStore(storeName));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const storage = {
  read: key => transact('readonly', store => store.get(key)),
  keys: () => transact('readonly', store => store.getAllKeys()),
  write: (key, record) => transact('readwrite', store => store.put(record, key)),
  remove: key => transact('readwrite', store => store.delete(key)),
  clear: () => transact('readwrite', store => store.clear()),
};
